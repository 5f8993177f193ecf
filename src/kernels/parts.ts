/** Sums and maxima of |re x_i| + |im x_i|, by which BLAS measures elements. `level1.ts` has their SIMD twins. */
import type { Reals } from '../core/precision';
import { COMPLEX } from '../core/scalar';
import type { VectorOperand } from '../core/views';

function size(data: Reals, at: number): number {
  return COMPLEX ? Math.abs(data[at]) + Math.abs(data[at + 1]) : Math.abs(data[at]);
}

export function sumOfParts({ data, offset, stride, length }: VectorOperand): number {
  let sum = 0;
  let n = length;
  let i = offset;
  for (; n > 3; n -= 4, i += stride) {
    sum += size(data, i) + size(data, (i += stride)) + (size(data, (i += stride)) + size(data, (i += stride)));
  }
  for (; n > 0; n--, i += stride) sum += size(data, i);
  return sum;
}

/** The first of the largest elements, or -1 if there is none. As in the reference, NaN wins only in first place. */
export function indexOfLargest({ data, offset, stride, length }: VectorOperand): number {
  if (length === 0) return -1;
  let index = 0;
  let largest = size(data, offset);
  for (let k = 1, i = offset + stride; k < length; k++, i += stride) {
    const candidate = size(data, i);
    if (candidate > largest) {
      largest = candidate;
      index = k;
    }
  }
  return index;
}
