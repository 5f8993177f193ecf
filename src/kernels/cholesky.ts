import type { Band } from '../core/band';
import { MINUS_ONE, WIDTH, conj, neg, re, scalar } from '../core/scalar';
import { mark, release } from '../core/scratch';
import type { Matrix, Vector } from '../core/views';
import { assembly } from './assembly/cholesky.wasm';
import { allocatePanel } from './band-panel';
import { addMatrixTimesVector } from './matrix-vector';
import { axpyRun } from './runs';
import { onSimd, simd } from './simd';
import { scaleReal } from './vector';

/**
 * Turns the leading columns of a Hermitian matrix, which are contiguous, into those of its Cholesky factor L. Each takes
 * the updates of those before it at once. Returns 0, or the column, counted from 1, whose pivot is not positive.
 */
export function factorColumns(a: Matrix): number {
  if (onSimd(a)) return simd(assembly).factorColumns(a.rows, a.cols, a.offset, a.colStride);
  for (let j = 0; j < a.cols; j++) {
    addMatrixTimesVector(MINUS_ONE, a.block(j, 0, a.rows - j, j), a.row(j, 0, j).conjugate(), a.column(j, j));
    if (!divideByRoot(a.column(j, j))) return j + 1;
  }
  return 0;
}

/** The same for the lower triangle of a band, where each column updates those after it. */
export function factorBandColumns(a: Band): number {
  const { data, cols, below, origin, step } = a;
  if (onSimd(a.column(0))) {
    const start = mark();
    const info = simd(assembly).factorBandColumns(cols, below, origin, step, allocatePanel(a));
    release(start);
    return info;
  }
  for (let j = 0; j < cols; j++) {
    if (!divideByRoot(a.column(j))) return j + 1;
    for (let k = j + 1, end = a.end(j); k < end; k++) {
      axpyRun(end - k, neg(conj(a.get(k, j))), data, a.at(k, j), WIDTH, 1, data, a.at(k, k), WIDTH);
    }
  }
  return 0;
}

/** Divides a column by the root of its first element. False if that is not positive. */
function divideByRoot(column: Vector): boolean {
  const pivot = re(column.get(0));
  column.set(0, scalar(pivot > 0 ? Math.sqrt(pivot) : pivot));
  if (pivot > 0) scaleReal(1 / re(column.get(0)), column.from(1));
  return pivot > 0;
}
