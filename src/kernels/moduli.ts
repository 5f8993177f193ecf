/** Sums and maxima of |x_i|, in double. They propagate NaN, and have no SIMD twins. */
import { hypot } from '../core/floats';
import type { Reals } from '../core/precision';
import { COMPLEX } from '../core/scalar';
import type { VectorOperand } from '../core/views';

function modulus(data: Reals, at: number): number {
  return COMPLEX ? hypot(data[at], data[at + 1]) : Math.abs(data[at]);
}

export function largestModulus({ data, offset, stride, length }: VectorOperand): number {
  let largest = 0;
  for (let n = length, i = offset; n > 0; n--, i += stride) largest = Math.max(largest, modulus(data, i));
  return largest;
}

export function sumOfModuli({ data, offset, stride, length }: VectorOperand): number {
  let sum = 0;
  for (let n = length, i = offset; n > 0; n--, i += stride) sum += modulus(data, i);
  return sum;
}

/** sums_i += |x_i|. */
export function addModuli({ data, offset, stride, length }: VectorOperand, sums: Float64Array): void {
  for (let k = 0, i = offset; k < length; k++, i += stride) sums[k] += modulus(data, i);
}
