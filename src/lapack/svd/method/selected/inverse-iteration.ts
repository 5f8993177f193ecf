/**
 * An eigenvector of the Golub-Kahan matrix is (v1, u1, v2, u2, ...). Its halves are each made orthogonal to those of all
 * earlier vectors, so U and V are orthonormal by construction, and only the residual is left to be verified.
 */
import { gemv } from '../../../../blas/level2/gemv';
import { EPS, real } from '../../../../core/precision';
import { mark, release, scratchDoubles, scratchRealVector } from '../../../../core/real-scratch';
import type { RealMatrix, RealVector } from '../../../../core/views';
import { divideReal } from '../../../../kernels/divide';
import { norm2 } from '../../../../kernels/norms';
import { scaleReal } from '../../../../kernels/vector';
import { ShiftedTridiagonal } from './shifted-tridiagonal';

const STEPS_PER_SHIFT = 3;
/**
 * How far the shifts lie from the value, in units of the tolerance. The value itself is best, but inside a tight cluster
 * it favours vectors that are already found, and if it is exact to hundreds of digits the solution overflows. From
 * outside, all of a cluster's vectors grow alike, and by a bounded factor.
 */
const OFFSETS = [0, 0.25, 1];

/** The vectors of the given values, for a largest element of about 1. False if one did not reach a small residual. */
export function inverseIteration(beside: Float64Array, values: Float64Array, u: RealMatrix, v: RealMatrix): boolean {
  const shifted = new ShiftedTridiagonal(beside);
  const x = scratchDoubles(2 * u.rows);
  const tolerance = (16 + 2 * Math.sqrt(u.rows)) * EPS;
  let seed = 1;

  function converges(j: number, shift: number): boolean {
    shifted.factor(shift);
    for (let i = 0; i < x.length; i++) x[i] = (seed = (Math.imul(seed, 1664525) + 1013904223) | 0) / 2147483648;
    for (let step = 0; step < STEPS_PER_SHIFT; step++) {
      shifted.solve(x);
      if (!takeHalf(x, 0, v, j) || !takeHalf(x, 1, u, j)) return false;
      // One step from a random start seldom gets the last digits.
      if (step > 0 && alignedResidual(beside, values[j], x, u.column(j)) <= tolerance) return true;
    }
    return false;
  }

  return values.every((value, j) => OFFSETS.some((offset) => converges(j, value + offset * tolerance)));
}

/** Makes every other element of x a unit vector orthogonal to the first j columns, and stores that as column j too. */
function takeHalf(x: Float64Array, parity: number, vectors: RealMatrix, j: number): boolean {
  const column = vectors.column(j);
  let largest = 0;
  for (let i = parity; i < x.length; i += 2) largest = Math.max(largest, Math.abs(x[i]));
  for (let i = 0; i < column.length; i++) column.set(i, x[2 * i + parity] / largest);
  if (!orthonormalize(column, vectors.sliceColumns(0, j))) return false;
  for (let i = 0; i < column.length; i++) x[2 * i + parity] = column.get(i);
  return true;
}

/** Gram-Schmidt, repeated until it no longer cancels. False for NaN, and for a vector in the span of the basis. */
export function orthonormalize(x: RealVector, basis: RealMatrix): boolean {
  const start = mark();
  const overlaps = scratchRealVector(basis.cols);
  real(divideReal)(x, real(norm2)(x));
  let kept = 0;
  for (let pass = 0; pass < 4 && kept < 0.7; pass++) {
    real(gemv)(1, basis.transposed(), x, 0, overlaps);
    real(gemv)(-1, basis, overlaps, 1, x);
    kept = real(norm2)(x);
    real(divideReal)(x, kept);
  }
  release(start);
  return kept >= 0.7;
}

/** Gives u the sign for which u^T B v >= 0, and returns |T x - value x|. */
function alignedResidual(beside: Float64Array, value: number, x: Float64Array, u: RealVector): number {
  let product = 0;
  for (let i = 0; i < beside.length; i++) product += beside[i] * x[i] * x[i + 1];
  if (product < 0) {
    real(scaleReal)(-1, u);
    for (let i = 1; i < x.length; i += 2) x[i] = -x[i];
  }
  let sum = 0;
  for (let i = 0; i < x.length; i++) {
    const error =
      (i > 0 ? beside[i - 1] * x[i - 1] : 0) + (i < beside.length ? beside[i] * x[i + 1] : 0) - value * x[i];
    sum += error * error;
  }
  return Math.sqrt(sum);
}
