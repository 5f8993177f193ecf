/** The arguments that the routines of LU factorizations have in common. */
import { fragment } from '../../core/routine';

export const luFormat = fragment().remarks(
  'L has a unit diagonal, which is not stored, and lies under the diagonal; U lies on and above it. Each pivot is the first of the largest elements of its column, measured as |re| + |im|.',
);

export const PIVOTS = 'Row i was exchanged with row ipiv(i), for i = 1, 2 and so on.';
export const SINGULAR =
  'i > 0 if U(i,i) is the first pivot that is exactly zero; the factorization is complete all the same.';

/** The factors that getrf has made of a square matrix. */
export const factors = fragment<{ n: number }>()
  .matrix('a', 'lda', 'in', ({ n }) => [n, n], 'L and U, as getrf leaves them.')
  .pivots('ipiv', 'in', ({ n }) => n, 'rows', 'The pivots of getrf.');
