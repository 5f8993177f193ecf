import { routine } from '../../core/routine';
import { interchangeRows, pivotIndex } from '../../kernels/interchanges';

/** The last row that takes part; NaN if a pivot is no row number. */
function lastRow(k1: number, k2: number, ipiv: ArrayLike<number>, incx: number): number {
  let last = k2;
  for (let k = k1; k <= k2; k++) {
    const pivot = ipiv[pivotIndex(k, k1, incx)];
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
  .sample({ k1: 1, incx: 1 })
  .runs(({ a, k1, k2, ipiv, incx }) => interchangeRows(a, k1, k2, ipiv, incx));
