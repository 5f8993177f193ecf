/** Sweeps of real rotations on the contiguous columns of a real matrix. Call it through `real`. */
import { REAL_BYTES } from '../core/precision';
import { allocateReals, heapReals, mark, release } from '../core/scratch';
import { SWEEP_TASK_BYTES } from '../core/tuning';
import type { Matrix } from '../core/views';
import { assembly } from './assembly/sweeps.wasm';
import { onSimd, runTasks, threadsFor } from './simd';
import { rotateReal } from './vector';

export interface Sweeps {
  count: number;
  /** On the heap, three to a sweep: its first column, its step (1 or -1) and its number of rotations. */
  table: Int32Array;
  /** Where the cosines and sines of all of them lie on the heap, in pairs. */
  rotations: number;
  /** The least and the greatest column that they touch. */
  first: number;
  last: number;
}

/** Each rotation makes (x, y) = (c x + s y, c y - s x) of a column and the next one in the sweep's direction. */
export function applySweeps({ count, table, rotations, first, last }: Sweeps, a: Matrix): void {
  if (onSimd(a)) {
    const start = mark();
    const room = (last - first + 1) * (64 / REAL_BYTES);
    // As if the average sweep were half as long as the longest can be.
    const threads = threadsFor(3 * a.rows * count * (last - first));
    const strips = allocateReals(threads * room);
    const height = threads > 1 ? SWEEP_TASK_BYTES / REAL_BYTES : a.rows;
    const calls = [];
    for (let i = 0; i < a.rows; i += height) {
      calls.push([
        Math.min(height, a.rows - i),
        first,
        last,
        a.at(i, 0),
        a.colStride,
        table.byteOffset,
        count,
        rotations,
        strips,
      ]);
    }
    runTasks(assembly, 'applySweeps', threads, calls);
    return release(start);
  }
  for (let k = 0, at = rotations; k < 3 * count; k += 3) {
    const step = table[k + 1];
    for (let left = table[k + 2], j = table[k]; left > 0; left--, j += step, at += 2) {
      rotateReal(a.column(j), a.column(j + step), heapReals()[at], heapReals()[at + 1]);
    }
  }
}
