/** Row interchanges. Rows count from 1 in this file, as pivots do. */
import type { Reals } from '../core/precision';
import { COMPLEX } from '../core/scalar';
import type { Matrix, Vector } from '../core/views';
import { assembly } from './assembly/interchanges.wasm';
import { isOnHeap, paysOnSimd, simd } from './simd';

/** Where the row lies with which row k changes places. */
export function pivotIndex(k: number, k1: number, step: number): number {
  return k1 - 1 + (k - k1) * Math.abs(step);
}

/** Exchanges each of rows k1 to k2 with its pivot row, in that order or, if step < 0, in reverse. */
export function interchangeRows(a: Matrix, k1: number, k2: number, pivots: Int32Array, step: number): void {
  const first = step > 0 ? k1 : k2;
  const direction = Math.sign(step);
  if (paysOnSimd(a, a.cols * (k2 - k1 + 1)) && isOnHeap(pivots)) {
    const address = pivots.byteOffset + 4 * pivotIndex(first, k1, step);
    return simd(assembly).interchangeRows(
      a.cols,
      a.offset,
      a.rowStride,
      a.colStride,
      first,
      k2 - k1 + 1,
      direction,
      address,
      4 * step,
    );
  }
  const { data, rowStride, colStride } = a;
  // Four columns at a time stay in cache, and share the work on each pivot.
  for (let j = 0; j < a.cols; j += 4) {
    const top = a.at(-1, j);
    const cols = a.cols - j;
    for (
      let left = k2 - k1 + 1, k = first, at = pivotIndex(first, k1, step);
      left > 0;
      left--, k += direction, at += step
    ) {
      if (pivots[at] === k) continue;
      let x = top + k * rowStride;
      const gap = (pivots[at] - k) * rowStride;
      exchange(data, x, gap);
      if (cols > 1) exchange(data, (x += colStride), gap);
      if (cols > 2) exchange(data, (x += colStride), gap);
      if (cols > 3) exchange(data, x + colStride, gap);
    }
  }
}

/** Exchanges the element at an offset with the one `gap` reals after it. */
export function exchange(data: Reals, at: number, gap: number): void {
  const held = data[at];
  data[at] = data[at + gap];
  data[at + gap] = held;
  if (!COMPLEX) return;
  const heldIm = data[at + 1];
  data[at + 1] = data[at + gap + 1];
  data[at + gap + 1] = heldIm;
}

/** Exchanges two elements of a vector, which count from 0. */
export function exchangeElements({ data, offset, stride }: Vector, i: number, j: number): void {
  exchange(data, offset + i * stride, (j - i) * stride);
}
