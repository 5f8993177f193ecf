import { routine } from '../../core/routine';
import { MINUS_ONE, ONE, type Scalar, isZero } from '../../core/scalar';
import { FEW_COLUMNS, FEW_ELEMENTS, TRIANGLE_LEAF } from '../../core/tuning';
import { type Matrix, type MatrixOperand, op } from '../../core/views';
import { divide } from '../../kernels/divide';
import { addMatrixTimesVector } from '../../kernels/matrix-vector';
import { substitute } from '../../kernels/substitution';
import { applyBeta } from '../level2/method/beta';
import { gemm } from './gemm';
import { goesByVectors, meetsOneVector, triangularByVectors } from './method/thin';
import { type Triangle, asUpperOnRight, splitPoint, triangleOf, triangularOptions } from './method/triangular';

/** B = B T^-1, by substitution from the first column to the last. */
function divideByUpper(t: MatrixOperand, unit: boolean, b: Matrix): void {
  if (t.cols > TRIANGLE_LEAF) {
    const half = splitPoint(t.cols);
    divideByUpper(t.block(0, 0, half, half), unit, b.sliceColumns(0, half));
    gemm(MINUS_ONE, b.sliceColumns(0, half), t.block(0, half, half, t.cols - half), ONE, b.from(0, half));
    return divideByUpper(t.from(half, half), unit, b.from(0, half));
  }
  for (let j = 0; j < t.cols; j++) {
    addMatrixTimesVector(MINUS_ONE, b.sliceColumns(0, j), t.column(j, 0, j), b.column(j));
    if (!unit) divide(b.column(j), t.get(j, j));
  }
}

/** B = alpha T^-1 B ('L') or B = alpha B T^-1 ('R'). */
export function trsm(side: 'L' | 'R', t: Triangle, alpha: Scalar, b: Matrix): void {
  const isFew = side === 'L' && (b.cols <= FEW_COLUMNS || b.rows * b.cols <= FEW_ELEMENTS);
  if (!isFew || isZero(alpha)) return asUpperOnRight(divideByUpper, true, side, t, alpha, b);
  applyBeta(alpha, b);
  substitute(t.upper, t.unit, t.matrix, b);
}

routine(
  { s: 'strsm', d: 'dtrsm', c: 'ctrsm', z: 'ztrsm' },
  'Solves op(A) X = alpha B or X op(A) = alpha B with a triangular A. It does not test for singularity.',
)
  .with(triangularOptions)
  .shortcut(
    ({ side, m, n }) => meetsOneVector(side, m, n),
    ({ side, uplo, transa, diag, alpha, a, b }) => triangularByVectors(true, side, uplo, transa, diag, alpha, a, b),
  )
  .runs(({ side, uplo, transa, diag, alpha, a, b }) =>
    goesByVectors(a, b) && side === 'R'
      ? triangularByVectors(true, side, uplo, transa, diag, alpha, a, b)
      : trsm(side, triangleOf(uplo, transa, diag, op(transa, a)), alpha, b),
  );
