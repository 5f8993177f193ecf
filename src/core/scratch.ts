/**
 * Scratch views on the heap's stack, with arbitrary contents. All of it is freed when the public call ends;
 * a function that runs many times per call frees its own with `release(mark)`. Routines that run in place have none.
 */
import { allocate, heap } from '../runtime/heap';
import { REAL_BYTES, type Reals, SINGLE } from './precision';
import { WIDTH } from './scalar';
import { Matrix, Vector } from './views';

export { mark, release, scratchDoubles, scratchIntegers } from '../runtime/heap';

export function heapReals(): Reals {
  return SINGLE ? heap.f32 : heap.f64;
}

/** The offset of `count` fresh reals in `heapReals()`. */
export function allocateReals(count: number): number {
  return (allocate(count * REAL_BYTES) / REAL_BYTES) | 0;
}

export function scratchVector(length: number): Vector {
  return new Vector(heapReals(), allocateReals(length * WIDTH), length, WIDTH, false);
}

export function scratchMatrix(rows: number, cols: number): Matrix {
  const colStride = rows * WIDTH < 16 ? rows * WIDTH : paddedColumn(rows * WIDTH, cols);
  return new Matrix(heapReals(), allocateReals(colStride * cols), rows, cols, WIDTH, colStride, false);
}

/** A matrix of up to so many bytes fits the level-1 cache however it lies. Without gaps, it is staged in one copy. */
const CACHED_BYTES = 32768;

/** Long columns start on 16 bytes, and not a multiple of 512 bytes apart, where a row would share few cache sets. */
function paddedColumn(reals: number, cols: number): number {
  const lanes = 16 / REAL_BYTES;
  const aligned = (reals + lanes - 1) & -lanes;
  if (aligned * cols * REAL_BYTES <= CACHED_BYTES) return aligned;
  return (aligned & (32 * lanes - 1)) === 0 ? aligned + 4 * lanes : aligned;
}
