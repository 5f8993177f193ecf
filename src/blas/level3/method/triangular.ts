/** What trmm and trsm share: all their cases are one, with an upper triangle on the right of B. */
import { fragment } from '../../../core/routine';
import { type Scalar, isZero } from '../../../core/scalar';
import { TRIANGLE_LEAF } from '../../../core/tuning';
import type { Matrix, MatrixOperand } from '../../../core/views';
import { byColumns } from '../../../kernels/copy';
import { isTinyTriangle, sweepTiny } from '../../../kernels/tiny-product';
import { applyBeta } from '../../level2/method/beta';

/** A triangle in a view. The other triangle is not read, and neither is a unit diagonal. */
export interface Triangle {
  matrix: MatrixOperand;
  upper: boolean;
  unit: boolean;
}

type UpperOnRight = (t: MatrixOperand, unit: boolean, b: Matrix) => void;

/** Runs the algorithm that `solves` with a triangle, or else multiplies by it, on alpha B. */
// prettier-ignore
export function asUpperOnRight(algorithm: UpperOnRight, solves: boolean, side: 'L' | 'R', t: Triangle, alpha: Scalar, b: Matrix): void {
  applyBeta(alpha, b);
  if (isZero(alpha)) return;
  if (isTinyTriangle(t.matrix, b)) {
    if (side === 'L') return sweepTiny(solves, t.upper, t.unit, t.matrix, b);
    return sweepTiny(solves, !t.upper, t.unit, t.matrix.transposed(), b.transposed());
  }
  const matrix = side === 'R' ? t.matrix : t.matrix.transposed();
  byColumns(side === 'R' ? b : b.transposed(), (columns) => {
    if (t.upper === (side === 'R')) algorithm(matrix, t.unit, columns);
    else algorithm(matrix.reversed(), t.unit, columns.reversedColumns());
  });
}

/** About half, in whole leaves. */
export function splitPoint(order: number, leaf = TRIANGLE_LEAF): number {
  return Math.ceil(order / (2 * leaf)) * leaf;
}

export function triangleOf(uplo: 'U' | 'L', trans: 'N' | 'T' | 'C', diag: 'U' | 'N', op: MatrixOperand): Triangle {
  return { matrix: op, upper: (uplo === 'U') === (trans === 'N'), unit: diag === 'U' };
}

export const triangularOptions = fragment()
  .flag('side', 'LR', "op(A) stands on the left ('L') or the right ('R').")
  .flag('uplo', 'UL', "A is upper ('U') or lower ('L') triangular.")
  .flag('transa', 'NTC', "op(A) is A ('N'), its transpose ('T') or its conjugate transpose ('C').")
  .flag('diag', 'NU', "The diagonal of A is stored ('N') or taken as ones ('U').")
  .size('m', 'Rows of B.')
  .size('n', 'Columns of B.')
  .scalar('alpha', 'The factor on B. With 0, A is not referenced and B is not read.')
  .matrix('a', 'lda', 'in', ({ side, m, n }) => [side === 'L' ? m : n, side === 'L' ? m : n], 'A.', {
    used: ({ alpha }) => !isZero(alpha),
    part: ({ uplo }) => uplo,
  })
  .matrix('b', 'ldb', 'inout', ({ m, n }) => [m, n], 'B; afterwards the result.', {
    reads: ({ alpha }) => !isZero(alpha),
    whole: true,
  })
  .skips(({ m, n }) => m === 0 || n === 0);
