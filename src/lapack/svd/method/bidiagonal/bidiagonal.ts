/** An upper bidiagonal matrix. Its solvers hold it in double in every precision; only the vectors are single. */
import { exponent, powerOfTwo } from '../../../../core/floats';
import type { RealMatrix, RealVector } from '../../../../core/views';
import { scratchDoubles } from '../../../../core/real-scratch';

export interface Bidiagonal {
  d: Float64Array;
  e: Float64Array;
}

/** Singular values in decreasing order, with a column of each wanted side for each, and INFO. */
export interface Triplets {
  values: Float64Array;
  u: RealMatrix | null;
  v: RealMatrix | null;
  info: number;
}

export function scratchBidiagonal(n: number): Bidiagonal {
  return { d: scratchDoubles(n), e: scratchDoubles(Math.max(0, n - 1)) };
}

export function cloneBidiagonal({ d, e }: Bidiagonal): Bidiagonal {
  const clone = scratchBidiagonal(d.length);
  clone.d.set(d);
  clone.e.set(e);
  return clone;
}

export function readBidiagonal(d: RealVector, e: RealVector): Bidiagonal {
  const b = scratchBidiagonal(d.length);
  for (let i = 0; i < d.length; i++) b.d[i] = d.get(i);
  for (let i = 0; i < e.length; i++) b.e[i] = e.get(i);
  return b;
}

export function largestElement({ d, e }: Bidiagonal): number {
  let largest = 0;
  for (let i = 0; i < d.length; i++) largest = Math.max(largest, Math.abs(d[i]));
  for (let i = 0; i < e.length; i++) largest = Math.max(largest, Math.abs(e[i]));
  return largest;
}

/** x *= 2^k, for |k| <= 2044. */
export function scaleValues(x: Float64Array, k: number): void {
  if (k === 0) return;
  const [factor, last] = factorsOfPower(k);
  for (let i = 0; i < x.length; i++) x[i] = x[i] * factor * last;
}

/** Two factors of 2^k. A result that is subnormal is rounded only by the second. */
export function factorsOfPower(k: number): [number, number] {
  const second = Math.max(-1022, Math.min(k, 1022));
  return [powerOfTwo(k - second), powerOfTwo(second)];
}

export function scaleBidiagonal({ d, e }: Bidiagonal, k: number): void {
  scaleValues(d, k);
  scaleValues(e, k);
}

/** Brings the largest element into [1, 2), and returns the exponent that undoes that. */
export function normalizeBidiagonal(b: Bidiagonal): number {
  const largest = largestElement(b);
  const k = largest === 0 ? 0 : exponent(largest);
  scaleBidiagonal(b, -k);
  return k;
}

/** Demmel and Kahan's estimate of the smallest singular value, which is right within a factor of sqrt(n). */
export function estimateSmallest({ d, e }: Bidiagonal): number {
  let mu = Math.abs(d[0]);
  let least = mu;
  for (let i = 1; i < d.length && least > 0; i++) {
    mu = Math.abs(d[i]) * (mu / (mu + Math.abs(e[i - 1])));
    least = Math.min(least, mu);
  }
  return least;
}
