import { exponent, powerOfTwo, timesPowerOfTwo } from '../../../core/floats';
import { OVERFLOW, SAFE_MIN } from '../../../core/precision';
import type { RealVector } from '../../../core/views';

/**
 * Stores the values 2^k x as scale times SVA, and returns the exponent of that scale. It is 0 unless the largest
 * value would overflow or be subnormal.
 */
export function storeFactored(values: Float64Array, k: number, sva: RealVector): number {
  const largest = values.length > 0 ? timesPowerOfTwo(values[0], k) : 0;
  const shift =
    largest > OVERFLOW
      ? exponent(values[0]) + k + 1 - exponent(OVERFLOW)
      : largest > 0 && largest < SAFE_MIN
        ? -100
        : 0;
  for (let i = 0; i < sva.length; i++) sva.set(i, i < values.length ? timesPowerOfTwo(values[i], k - shift) : 0);
  return shift;
}

/** How many of the values scale times SVA are above a limit. */
export function countAbove(sva: RealVector, shift: number, limit: number): number {
  let count = 0;
  while (count < sva.length && sva.get(count) > limit * powerOfTwo(-shift)) count++;
  return count;
}
