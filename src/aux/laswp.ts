import { routine } from '../core/routine';
import { ROW_SWEEP_COLUMNS } from '../core/tuning';
import type { Matrix } from '../core/views';
import { swap } from '../kernels/vector';

/** The row with which row k changes places. Rows count from 1 in this file, as pivots do. */
function pivotOf(k: number, k1: number, ipiv: ArrayLike<number>, incx: number): number {
  return ipiv[k1 - 1 + (k - k1) * Math.abs(incx)];
}

/** Exchanges each of rows k1 to k2 with its pivot row, in that order or, if incx < 0, in reverse. */
export function laswp(a: Matrix, k1: number, k2: number, ipiv: Int32Array, incx: number): void {
  for (let j = 0; j < a.cols; j += ROW_SWEEP_COLUMNS) {
    const panel = a.sliceColumns(j, Math.min(j + ROW_SWEEP_COLUMNS, a.cols));
    for (let step = 0; step <= k2 - k1; step++) {
      const k = incx > 0 ? k1 + step : k2 - step;
      const pivot = pivotOf(k, k1, ipiv, incx);
      if (pivot !== k) swap(panel.row(k - 1), panel.row(pivot - 1));
    }
  }
}

/** The last row that takes part; NaN if a pivot is no row number. */
function lastRow(k1: number, k2: number, ipiv: ArrayLike<number>, incx: number): number {
  let last = k2;
  for (let k = k1; k <= k2; k++) {
    const pivot = pivotOf(k, k1, ipiv, incx);
    if (!Number.isInteger(pivot) || pivot < 1) return NaN;
    last = Math.max(last, pivot);
  }
  return last;
}

routine({ s: 'slaswp', d: 'dlaswp', c: 'claswp', z: 'zlaswp' }, 'Applies a sequence of row interchanges to a matrix.')
  .count('n', 'Columns of A.')
  .matrix('a', 'lda', 'inout', 'later', 'A, with every row that k2 and the pivots name; afterwards permuted.')
  .integer('k1', 'The first row to exchange, counted from 1.')
  .integer('k2', 'The last row to exchange.')
  .integers('ipiv', 'in', 'later', 'Row k changes places with row ipiv(k1 + (k - k1) |incx|).')
  .integer(
    'incx',
    'The step between the pivots. If negative, the interchanges run from k2 to k1; if 0, there are none.',
  )
  .require('k1', ({ n, k1, k2, incx }) => k1 >= 1 || n === 0 || k2 < k1 || incx === 0, 'at least 1')
  .length('ipiv', ({ k1, k2, incx }) => k1 + (k2 - k1) * Math.abs(incx))
  .require('ipiv', ({ k1, k2, ipiv, incx }) => lastRow(k1, k2, ipiv, incx) >= 1, 'row numbers, counted from 1')
  .shape('a', ({ n, k1, k2, ipiv, incx }) => [lastRow(k1, k2, ipiv, incx), n], { lenient: true, partial: true })
  .skips(({ n, k1, k2, incx }) => n === 0 || k2 < k1 || incx === 0)
  .inPlace()
  .runs(({ a, k1, k2, ipiv, incx }) => laswp(a, k1, k2, ipiv, incx));
