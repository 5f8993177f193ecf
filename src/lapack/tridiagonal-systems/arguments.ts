/** The arguments that the routines on tridiagonal systems have in common. */
import type { Intent } from '../../core/declaration/signature';
import { type Declaration, fragment } from '../../core/routine';
import type { RealVector, Vector } from '../../core/views';

type Order = { n: number };

export const PIVOTS = 'Row i was exchanged with row ipiv(i), which is i or i + 1.';
export const NOT_DEFINITE =
  'i > 0 if the leading block of order i is the first that is not positive definite, or gives NaN.';
export const SECOND_SUPERDIAGONAL = 'The second superdiagonal of U.';

export const diagonals = fragment<Order>()
  .vector('dl', 'in', ({ n }) => n - 1, 'The subdiagonal of A.')
  .vector('d', 'in', ({ n }) => n, 'The diagonal of A.')
  .vector('du', 'in', ({ n }) => n - 1, 'The superdiagonal of A.');

/** The factors that gttrf has made. */
export const luFactors = fragment<Order>()
  .vector('dlf', 'in', ({ n }) => n - 1, 'The multipliers of L, as gttrf leaves them.')
  .vector('df', 'in', ({ n }) => n, 'The diagonal of U.')
  .vector('duf', 'in', ({ n }) => n - 1, 'The first superdiagonal of U.')
  .vector('du2', 'in', ({ n }) => n - 2, SECOND_SUPERDIAGONAL)
  .pivots('ipiv', 'in', ({ n }) => n, 'rows', 'The pivots of gttrf.');

/** The same, under the names that they have where A itself is not given. */
export const luFactorsAlone = fragment<Order>()
  .with(luFactors)
  .spells({ dlf: ['dl', 'dl', 'dl', 'dl'], df: ['d', 'd', 'd', 'd'], duf: ['du', 'du', 'du', 'du'] });

/** The real diagonal and the off-diagonal of a Hermitian matrix, or of its factors. */
export function hermitianDiagonals(
  intent: Intent,
  diagonal: string,
  offDiagonal: string,
): Declaration<unknown, { d: RealVector; e: Vector }, unknown> {
  return fragment<Order>()
    .realVector('d', intent, ({ n }) => n, diagonal)
    .vector('e', intent, ({ n }) => n - 1, offDiagonal);
}

export const factoredInPlace = hermitianDiagonals(
  'inout',
  'The diagonal of A; afterwards that of D.',
  'The subdiagonal of A; afterwards that of the unit bidiagonal L.',
);

export const givenFactors = hermitianDiagonals(
  'in',
  'The diagonal of D, as pttrf leaves it.',
  'The off-diagonal of the unit bidiagonal factor.',
);

export const offDiagonalSide = fragment().flag(
  'uplo',
  'UL',
  "The off-diagonals are given as those above the diagonal, with A = U^H D U ('U'), or under it, with A = L D L^H ('L').",
);
