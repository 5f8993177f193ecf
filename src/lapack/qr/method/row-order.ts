/** With its rows in decreasing size, Householder QR perturbs each row only in proportion to that row (Cox and Higham). */
import { interchangeRows } from '../../../kernels/interchanges';
import type { Matrix } from '../../../core/views';
import { largestModulus } from '../../../kernels/moduli';

/** Sorts the rows by their largest modulus. Returns the exchanges, as `laswp` takes them. */
export function sortRows(a: Matrix): Int32Array {
  const sizes = Array.from({ length: a.rows }, (_, i) => largestModulus(a.row(i)));
  const wanted = sizes.map((_, i) => i).sort((i, j) => sizes[j] - sizes[i]);
  const exchanges = new Int32Array(a.rows);
  wanted.forEach((row, i) => {
    // A row that stood before i has been exchanged for a later one.
    while (row < i) row = exchanges[row] - 1;
    exchanges[i] = row + 1;
  });
  interchangeRows(a, 1, a.rows, exchanges, 1);
  return exchanges;
}

export function unsortRows(a: Matrix, exchanges: Int32Array): void {
  interchangeRows(a, 1, exchanges.length, exchanges, -1);
}
