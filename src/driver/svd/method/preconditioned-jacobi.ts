/** Drmac and Veselic, "New fast and accurate Jacobi SVD algorithm", I and II. */
import { clearBelowDiagonal, setIdentity } from '../../../aux/storage/laset';
import { trsm } from '../../../blas/level3/trsm';
import { EPS, SAFE_MIN } from '../../../core/precision';
import { ONE, ZERO, abs1 } from '../../../core/scalar';
import { scratchVector } from '../../../core/scratch';
import type { Matrix } from '../../../core/views';
import { clone, copy } from '../../../kernels/copy';
import { divideReal } from '../../../kernels/divide';
import { norm2 } from '../../../kernels/norms';
import { scaleReal } from '../../../kernels/vector';
import { geqrf } from '../../../lapack/qr/geqrf';
import { oneSidedJacobi } from '../../../lapack/svd/method/jacobi/solve';
import { ormqr } from '../../../lapack/qr/ormqr';
import { scaledCondition } from '../../../lapack/qr/method/condition';

export interface TriangleOptions {
  /** V must be the product of the rotations, and not be solved for. */
  accumulates: boolean;
  perturbs: boolean;
}

export interface TriangleResult {
  values: Float64Array;
  info: number;
  /** Of the two triangular factors with unit rows, if both sides are wanted; otherwise -1. */
  conditions: [number, number];
}

/**
 * The SVD of the rows R of a pivoted QR factorization. A second factorization R = L Q^H brings the columns of L so near
 * to orthogonal that few sweeps finish them. U and V may have more columns than R has rows, and are then completed.
 */
export function solveTriangle(r: Matrix, u: Matrix | null, v: Matrix | null, options: TriangleOptions): TriangleResult {
  const k = r.rows;
  const [second, tau] = [clone(r.adjoint()), scratchVector(k)];
  geqrf(second, tau);
  const lower = clone(second.sliceRows(0, k).adjoint());
  clearBelowDiagonal(lower.transposed());
  if (options.perturbs) dropNearUnderflow(lower);

  // L V = U S gives V for far less than the rotations would, and as accurately if L with unit rows is well conditioned.
  const condition = v && k > 0 ? scaledCondition(second) : -1;
  const solves = !options.accumulates && condition <= 4 * Math.sqrt(k) && fitsUnitColumns(lower);
  const conditions: [number, number] = u && v && k > 0 ? [condition, scaledCondition(lower.reversed())] : [-1, -1];
  if (u) setIdentity(u);
  if (v) setIdentity(v);
  const rotated = clone(lower);
  const right = v && v.block(0, 0, k, k);
  const { values, rank, info } = oneSidedJacobi(rotated, solves ? null : right, Math.sqrt(k) * EPS, true);
  if (u) copy(rotated, u);
  if (right && solves) {
    if (rank < k) return solveTriangle(r, u, v, { ...options, accumulates: true });
    solveForRight(lower, rotated, values, right);
  }
  if (v) ormqr('L', 'N', second, tau, v);
  return { values, info, conditions };
}

/** Solving needs each row of U S accurate beside that row of L, so the small rows must not underflow in U. */
function fitsUnitColumns(lower: Matrix): boolean {
  const sizes = Array.from({ length: lower.cols }, (_, i) => abs1(lower.get(i, i)));
  return sizes.every((size) => size / sizes[0] > SAFE_MIN / EPS);
}

function solveForRight(lower: Matrix, left: Matrix, values: Float64Array, right: Matrix): void {
  copy(left, right);
  values.forEach((value, j) => scaleReal(value, right.column(j)));
  trsm('L', { matrix: lower, upper: false, unit: false }, ONE, right);
  for (let j = 0; j < right.cols; j++) divideReal(right.column(j), norm2(right.column(j)));
}

/** Drops the elements whose products could be subnormal, if they are also negligible beside both their diagonals. */
function dropNearUnderflow(lower: Matrix): void {
  for (let j = 0; j < lower.cols; j++) {
    for (let i = j + 1; i < lower.rows; i++) {
      const beside = Math.min(abs1(lower.get(i, i)), abs1(lower.get(j, j)));
      if (abs1(lower.get(i, j)) < Math.sqrt(SAFE_MIN) * beside) lower.set(i, j, ZERO);
    }
  }
}
