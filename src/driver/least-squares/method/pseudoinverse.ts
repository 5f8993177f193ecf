import { moderate } from '../../../aux/scaling/method/safe-range';
import { gemm } from '../../../blas/level3/gemm';
import { real } from '../../../core/precision';
import { partsAsRows, realPart } from '../../../core/real-parts';
import { ZERO } from '../../../core/scalar';
import { scratchMatrix } from '../../../core/scratch';
import type { Matrix, RealMatrix, RealVector } from '../../../core/views';
import { clone, copy, fill } from '../../../kernels/copy';
import { divideReal } from '../../../kernels/divide';
import { writeValues } from '../../../kernels/values';
import type { Unitary } from '../../../lapack/qr/method/guards';
import { scaleValues } from '../../../lapack/svd/method/bidiagonal/bidiagonal';
import { type Reduction, reduce } from './reduction';
import { scaleIntoRange, solveScaled } from './scaling';

/** Takes the SVD U S V^T of the bidiagonal matrix of a reduction: its diagonal becomes S, and C becomes C U. */
export type Diagonalization = (reduction: Reduction, c: RealMatrix) => { v: RealMatrix; info: number };

export interface Method {
  diagonalize: Diagonalization;
  /** The singular values up to this one count as zero. */
  threshold(largest: number): number;
  /** Whether the first rows of A become its right singular vectors. */
  givesVectors: boolean;
}

/** X = V S^+ U^H B, for the SVD of A. */
export function solveBySvd(a: Matrix, b: Matrix, s: RealVector, method: Method): { rank: number; info: number } {
  const { rows: m, cols: n } = a;
  const order = s.length;
  const outcome = { rank: 0, info: 0 };
  if (order === 0) {
    if (n > 0) fill(b, ZERO);
    return outcome;
  }
  const k = scaleIntoRange(a) + moderate(a);
  const reduction = reduce(a);
  const { d } = reduction.b;

  solveScaled(m, n, k, b, () => {
    reduction.left(true, b.sliceRows(0, m));
    // As rows, the real and imaginary parts of the right-hand sides are turned alike by the real vectors.
    const rows = clone(b.sliceRows(0, order).transposed());
    const c = partsAsRows(rows);
    const { v, info } = method.diagonalize(reduction, c);
    outcome.info = info;
    if (info > 0) return;
    const threshold = method.threshold(d[0]);
    const rank = (outcome.rank = d.reduce((count, value) => count + Number(value > threshold), 0));
    const weights = real(clone)(c.sliceColumns(0, rank));
    for (let j = 0; j < rank; j++) real(divideReal)(weights.column(j), d[j]);
    real(gemm)(1, weights, v.sliceColumns(0, rank).transposed(), 0, c);

    const x = b.sliceRows(0, n);
    copy(rows.transposed(), x);
    fill(x.from(order, 0), ZERO);
    reduction.right(false, x);
    if (method.givesVectors) storeRightVectors(reduction.right, v, a);
  });
  scaleValues(d, k);
  writeValues(d, s);
  return outcome;
}

function storeRightVectors(right: Unitary, v: RealMatrix, a: Matrix): void {
  const vectors = scratchMatrix(a.cols, v.cols);
  fill(vectors, ZERO);
  real(copy)(v, realPart(vectors));
  right(false, vectors);
  copy(vectors.adjoint(), a);
}
