/** Row interchanges. Rows count from 1 in this file, as pivots do. */
import { ROW_SWEEP_COLUMNS } from '../core/tuning';
import type { Matrix } from '../core/views';
import { assembly } from './assembly/interchanges.wasm';
import { onSimd, simd } from './simd';
import { swap } from './vector';

/** Where the row lies with which row k changes places. */
export function pivotIndex(k: number, k1: number, step: number): number {
  return k1 - 1 + (k - k1) * Math.abs(step);
}

/** Exchanges each of rows k1 to k2 with its pivot row, in that order or, if step < 0, in reverse. */
export function interchangeRows(a: Matrix, k1: number, k2: number, pivots: Int32Array, step: number): void {
  const first = step > 0 ? k1 : k2;
  const direction = Math.sign(step);
  if (onSimd(a) && pivots.buffer === a.data.buffer) {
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
  for (let j = 0; j < a.cols; j += ROW_SWEEP_COLUMNS) {
    const panel = a.sliceColumns(j, Math.min(j + ROW_SWEEP_COLUMNS, a.cols));
    for (let left = k2 - k1 + 1, k = first; left > 0; left--, k += direction) {
      const pivot = pivots[pivotIndex(k, k1, step)];
      if (pivot !== k) swap(panel.row(k - 1), panel.row(pivot - 1));
    }
  }
}
