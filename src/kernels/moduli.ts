/** Sums and maxima of |x_i|, in double. They propagate NaN, and have no SIMD twins. */
import { hypot } from '../core/floats';
import type { Reals } from '../core/precision';
import { COMPLEX } from '../core/scalar';
import type { VectorOperand } from '../core/views';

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

/** sums_(start + i) += |x_i|. Returns the sum of all |x_i|. */
export function addModuli({ data, offset, stride, length }: VectorOperand, sums: Float64Array, start = 0): number {
  let sum = 0;
  const end = start + length;
  let k = start;
  let i = offset;
  // The engine checks the arrays once an iteration.
  for (; !COMPLEX && k + 3 < end; k += 4, i += stride) {
    const first = Math.abs(data[i]);
    const second = Math.abs(data[(i += stride)]);
    const third = Math.abs(data[(i += stride)]);
    const fourth = Math.abs(data[(i += stride)]);
    sums[k] += first;
    sums[k + 1] += second;
    sums[k + 2] += third;
    sums[k + 3] += fourth;
    sum = sum + first + second + third + fourth;
  }
  for (; k < end; k++, i += stride) {
    const size = modulus(data, i);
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
