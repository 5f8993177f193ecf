import { signOf } from '../core/band';
import { COMPLEX } from '../core/scalar';
import type { Matrix } from '../core/views';
import { assembly } from './assembly/indefinite.wasm';
import { exchange } from './interchanges';
import { onSimd, simd } from './simd';

/** Exchanges rows i and j, and those columns, in the lower triangle of a symmetric ('T') or Hermitian ('C') matrix. */
export function interchangeSymmetrically(symmetry: 'T' | 'C', a: Matrix, i: number, j: number): void {
  if (i === j) return;
  if (i > j) return interchangeSymmetrically(symmetry, a, j, i);
  const { data, rows: n, rowStride, colStride } = a;
  if (onSimd(a)) return simd(assembly).interchange(n, a.offset, rowStride, colStride, i, j, signOf(symmetry));
  const [down, across, corner] = [(j - i) * rowStride, (j - i) * colStride, a.at(j, i)];
  exchange(data, a.at(i, i), down + across);
  for (let k = 0, at = a.at(i, 0); k < i; k++, at += colStride) exchange(data, at, down);
  for (let k = j + 1, at = corner + rowStride; k < n; k++, at += rowStride) exchange(data, at, across);
  // What lies between the two crosses the diagonal, and so does element (j, i).
  const conjugates = COMPLEX && symmetry === 'C';
  for (let k = i + 1, x = a.at(k, i), y = corner + colStride; k < j; k++, x += rowStride, y += colStride) {
    exchange(data, x, y - x);
    if (conjugates) [data[x + 1], data[y + 1]] = [-data[x + 1], -data[y + 1]];
  }
  if (conjugates) data[corner + 1] = -data[corner + 1];
}
