import { scaleUpper } from '../../../aux/scaling/method/safe-range';
import { trsm } from '../../../blas/level3/trsm';
import { ONE, ZERO, isZero } from '../../../core/scalar';
import { scratchVector } from '../../../core/scratch';
import type { Matrix, MatrixOperand } from '../../../core/views';
import { fill } from '../../../kernels/copy';
import { largestPartOfMatrix } from '../../../kernels/norms';
import { geqrf } from '../../../lapack/qr/geqrf';
import type { Unitary } from '../../../lapack/qr/method/guards';
import { isEmpty, onAdjoint } from '../../../lapack/qr/method/mirrors';
import { applyInBlocks } from '../../../lapack/qr/ormqr';
import { scaleIntoRange, solveScaled } from './scaling';

/** Factors a tall A, which keeps R, and returns Q. */
export type Factorization = (a: Matrix) => Unitary;

export function householderQr(a: Matrix): Unitary {
  const tau = scratchVector(a.cols);
  geqrf(a, tau);
  return (adjoint, c) => applyInBlocks(adjoint, a, tau, c);
}

/** The place of the first zero on the diagonal, counted from 1; 0 if there is none. */
export function firstZeroPivot(r: MatrixOperand): number {
  const diagonal = r.diagonal();
  for (let i = 0; i < diagonal.length; i++) if (isZero(diagonal.get(i))) return i + 1;
  return 0;
}

/** B = R^-1 B for the leading upper triangle of A that has B's rows. */
export function backSubstitute(a: MatrixOperand, b: Matrix): void {
  trsm('L', { matrix: a.block(0, 0, b.rows, b.rows), upper: true, unit: false }, ONE, b);
}

/** Minimizes |B - Q R X|. */
export function leastSquares(q: Unitary, a: MatrixOperand, b: Matrix): void {
  q(true, b);
  backSubstitute(a, b.sliceRows(0, a.cols));
}

/** The least X with (Q R)^H X = B. */
export function leastNorm(q: Unitary, a: MatrixOperand, b: Matrix): void {
  const n = a.cols;
  trsm('L', { matrix: a.sliceRows(0, n).adjoint(), upper: false, unit: false }, ONE, b.sliceRows(0, n));
  fill(b.from(n, 0), ZERO);
  q(false, b);
}

/** Solves A X = B, or A^H X = B. Returns INFO. */
export function solveFullRank(factor: Factorization, adjoint: boolean, a: Matrix, b: Matrix): number {
  if (isEmpty(a) || largestPartOfMatrix(a) === 0) {
    fill(b, ZERO);
    return 0;
  }
  if (a.rows < a.cols) return onAdjoint(a, (tall) => solveFullRank(factor, !adjoint, tall, b));
  const k = scaleIntoRange(a);
  const q = factor(a);
  const info = firstZeroPivot(a);
  if (info === 0 && adjoint) solveScaled(a.cols, a.rows, k, b, () => leastNorm(q, a, b));
  else if (info === 0) solveScaled(a.rows, a.cols, k, b, () => leastSquares(q, a, b));
  scaleUpper(a, k);
  return info;
}
