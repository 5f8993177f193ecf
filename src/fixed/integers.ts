/** Exact operations between BigInts and numbers. */
import { exponent, timesPowerOfTwo } from '../core/floats';
import type { Rounding } from './type';

/** A function that divides by 2^bits and rounds; for bits <= 0 it multiplies. */
export function shifter(bits: number, rounding: Rounding): (x: bigint) => bigint {
  const shift = BigInt(bits);
  if (bits <= 0 || rounding === 'floor') return (x) => x >> shift;
  const half = 1n << (shift - 1n);
  if (rounding === 'nearest') return (x) => (x + half) >> shift;
  if (rounding === 'zero') return (x) => (x < 0n ? -(-x >> shift) : x >> shift);
  return (x) => (x + half - 1n + ((x >> shift) & 1n)) >> shift;
}

/** x 2^fractionLength, rounded once. */
export function toInteger(x: number, fractionLength: number, rounding: Rounding): bigint {
  if (x === 0) return 0n;
  const fraction = 52 - exponent(x);
  return shifter(fraction - fractionLength, rounding)(BigInt(timesPowerOfTwo(x, fraction)));
}

/** The double nearest to x 2^-fractionLength, if that is in the normal range. */
export function toNumber(x: bigint, fractionLength: number): number {
  return x === 0n ? 0 : timesPowerOfTwo(Number(x), Math.max(-2044, Math.min(-fractionLength, 2044)));
}

/** The least k with 2^k >= x, for x > 0. */
export function ceilLog2(x: number): number {
  const k = exponent(x);
  return timesPowerOfTwo(x, -k) === 1 ? k : k + 1;
}
