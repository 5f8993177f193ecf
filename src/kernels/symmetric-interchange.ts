import { COMPLEX } from '../core/scalar';
import type { Matrix } from '../core/views';
import { copyVector } from './copy';
import { swap } from './vector';

/** Exchanges rows i and j, and those columns, in the lower triangle of a symmetric ('T') or Hermitian ('C') matrix. */
export function interchangeSymmetrically(symmetry: 'T' | 'C', a: Matrix, i: number, j: number): void {
  if (i === j) return;
  if (i > j) return interchangeSymmetrically(symmetry, a, j, i);
  const held = a.get(i, i);
  a.set(i, i, a.get(j, j));
  a.set(j, j, held);
  swap(a.row(i, 0, i), a.row(j, 0, i));
  swap(a.column(i, j + 1), a.column(j, j + 1));
  // What lies between the two crosses the diagonal, and so does element (j, i).
  swap(a.column(i, i + 1, j), a.row(j, i + 1, j));
  if (COMPLEX && symmetry === 'C') {
    for (const crossed of [a.column(i, i + 1, j + 1), a.row(j, i + 1, j)]) copyVector(crossed.conjugate(), crossed);
  }
}
