/** Sums and maxima of |x_i|, in double. They propagate NaN, and have no SIMD twins. */
import { hypot } from '../core/floats';
import type { Reals } from '../core/precision';
import { COMPLEX } from '../core/scalar';
import type { VectorOperand } from '../core/views';
import { LOW_INDEX } from './unrolled';

function modulus(data: Reals, at: number): number {
  return COMPLEX ? hypot(data[at], data[at + 1]) : Math.abs(data[at]);
}

/** Math.max at a fraction of its cost, where the sign of a zero does not matter. */
export function larger(x: number, y: number): number {
  return x >= y || x !== x ? x : y;
}

export function largestModulus({ data, offset, stride, length }: VectorOperand): number {
  let largest = 0;
  for (let n = length, i = offset; n > 0; n--, i += stride) largest = larger(largest, modulus(data, i));
  return largest;
}

export function sumOfModuli({ data, offset, stride, length }: VectorOperand): number {
  let sum = 0;
  for (let n = length, i = offset; n > 0; n--, i += stride) sum += modulus(data, i);
  return sum;
}

/** sums_(k + i) += |x_i|, for n elements from an offset on. Returns the sum of all |x_i|. */
// prettier-ignore
export function addModuli(n: number, x: Reals, i: number, stride: number, sums: Float64Array, k: number): number {
  let sum = 0;
  for (const isDense = !COMPLEX && stride === 1 && Math.max(i, k) + n <= LOW_INDEX; isDense && n > 3; n -= 4, i += 4, k += 4) {
    i &= LOW_INDEX; k &= LOW_INDEX;
    const x0 = Math.abs(x[i]), x1 = Math.abs(x[i + 1]), x2 = Math.abs(x[i + 2]), x3 = Math.abs(x[i + 3]);
    sums[k] += x0; sums[k + 1] += x1; sums[k + 2] += x2; sums[k + 3] += x3;
    sum += x0 + x1 + (x2 + x3);
  }
  for (; n > 0; n--, k++, i += stride) {
    const size = modulus(x, i);
    sums[k] += size;
    sum += size;
  }
  return sum;
}

/** The first element of the largest modulus, or -1 if there is none. As in the reference, NaN wins only in first place. */
export function indexOfLargestModulus({ data, offset, stride, length }: VectorOperand): number {
  if (length === 0) return -1;
  let index = 0;
  let largest = modulus(data, offset);
  for (let k = 1, i = offset + stride; k < length; k++, i += stride) {
    const candidate = modulus(data, i);
    if (candidate > largest) {
      largest = candidate;
      index = k;
    }
  }
  return index;
}
