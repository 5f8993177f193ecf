/** Between L as a product of steps, with all of D in A, and L as a triangle, with the off-diagonal of D apart. */
import { ZERO } from '../../../core/scalar';
import { ROW_SWEEP_COLUMNS } from '../../../core/tuning';
import type { Matrix, Vector } from '../../../core/views';
import { exchange, interchangeRows } from '../../../kernels/interchanges';
import type { Steps } from './steps';

/** Applies to the columns of each step the interchanges of the later ones, or (direction -1) undoes them. */
function applyLaterInterchanges({ rows, sizes }: Steps, direction: number, a: Matrix): void {
  const { data, rowStride, colStride } = a;
  for (let first = 0, end; first < a.cols; first = end) {
    end = Math.min(a.cols, first + ROW_SWEEP_COLUMNS);
    if (end < a.cols && sizes[end] === 0) end++;
    if (direction < 0 && end < a.cols) interchangeRows(a.sliceColumns(first, end), end + 1, a.rows, rows, -1);
    for (let left = end - first, k = direction > 0 ? first : end - 1; left > 0; left--, k += direction) {
      const gap = (rows[k] - 1 - k) * rowStride;
      if (gap === 0) continue;
      let [n, at] = [(sizes[k] === 0 ? k - 1 : k) - first, a.at(k, first)];
      for (; n > 1; n -= 2, at += colStride) {
        exchange(data, at, gap);
        exchange(data, (at += colStride), gap);
      }
      if (n > 0) exchange(data, at, gap);
    }
    if (direction > 0 && end < a.cols) interchangeRows(a.sliceColumns(first, end), end + 1, a.rows, rows, 1);
  }
}

export function toTriangle(steps: Steps, a: Matrix, e: Vector): void {
  for (let k = 0; k < a.cols; k++) {
    e.set(k, steps.sizes[k] === 2 ? a.get(k + 1, k) : ZERO);
    if (steps.sizes[k] === 2) a.set(k + 1, k, ZERO);
  }
  applyLaterInterchanges(steps, 1, a);
}

export function toProduct(steps: Steps, a: Matrix, e: Vector): void {
  applyLaterInterchanges(steps, -1, a);
  for (let k = 0; k < a.cols; k++) if (steps.sizes[k] === 2) a.set(k + 1, k, e.get(k));
}
