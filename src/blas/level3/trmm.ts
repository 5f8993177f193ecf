import { routine } from '../../core/routine';
import { ONE, type Scalar } from '../../core/scalar';
import { TRIANGLE_LEAF } from '../../core/tuning';
import { type Matrix, type MatrixOperand, op } from '../../core/views';
import { addMatrixTimesVector } from '../../kernels/matrix-vector';
import { scale } from '../../kernels/vector';
import { gemm } from './gemm';
import { goesByVectors, meetsOneVector, triangularByVectors } from './method/thin';
import { type Triangle, asUpperOnRight, splitPoint, triangleOf, triangularOptions } from './method/triangular';

/** B = B T, from the last column to the first. */
function multiplyByUpper(t: MatrixOperand, unit: boolean, b: Matrix): void {
  if (t.cols > TRIANGLE_LEAF) {
    const half = splitPoint(t.cols);
    multiplyByUpper(t.from(half, half), unit, b.from(0, half));
    gemm(ONE, b.sliceColumns(0, half), t.block(0, half, half, t.cols - half), ONE, b.from(0, half));
    return multiplyByUpper(t.block(0, 0, half, half), unit, b.sliceColumns(0, half));
  }
  for (let j = t.cols - 1; j >= 0; j--) {
    if (!unit) scale(t.get(j, j), b.column(j));
    addMatrixTimesVector(ONE, b.sliceColumns(0, j), t.column(j, 0, j), b.column(j));
  }
}

/** B = alpha T B ('L') or B = alpha B T ('R'). */
export function trmm(side: 'L' | 'R', t: Triangle, alpha: Scalar, b: Matrix): void {
  asUpperOnRight(multiplyByUpper, false, side, t, alpha, b);
}

routine(
  { s: 'strmm', d: 'dtrmm', c: 'ctrmm', z: 'ztrmm' },
  'The product B = alpha op(A) B or B = alpha B op(A) with a triangular A.',
)
  .with(triangularOptions)
  .shortcut(
    ({ side, m, n }) => meetsOneVector(side, m, n),
    ({ side, uplo, transa, diag, alpha, a, b }) => triangularByVectors(false, side, uplo, transa, diag, alpha, a, b),
  )
  .runs(({ side, uplo, transa, diag, alpha, a, b }) =>
    goesByVectors(a, b)
      ? triangularByVectors(false, side, uplo, transa, diag, alpha, a, b)
      : trmm(side, triangleOf(uplo, transa, diag, op(transa, a)), alpha, b),
  );
