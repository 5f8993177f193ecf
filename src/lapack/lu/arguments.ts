/** The arguments that the routines of LU factorizations have in common. */
import { dimensions, square } from '../../core/arguments';
import type { Band } from '../../core/band';
import type { Named } from '../../core/declaration/options';
import { type Declaration, fragment } from '../../core/routine';
import type { Matrix } from '../../core/views';
import { bandwidths } from '../refinement/arguments';

type Pivots = Named<'ipiv', Int32Array>;

export const luFormat = fragment().remarks(
  'L has a unit diagonal, which is not stored, and lies under the diagonal; U lies on and above it. Each pivot is the first of the largest elements of its column, measured as |re| + |im|.',
);

export const PIVOTS = 'Row i was exchanged with row ipiv(i), for i = 1, 2 and so on.';
export const SINGULAR =
  'i > 0 if U(i,i) is the first pivot that is exactly zero; the factorization is complete all the same.';

/** The factors that getrf has made of a square matrix. */
export function factors<Name extends string>(name: Name): Declaration<unknown, Named<Name, Matrix> & Pivots, unknown> {
  return fragment<{ n: number }>()
    .with(square(name, 'in', 'L and U, as getrf leaves them.'))
    .pivots('ipiv', 'in', ({ n }) => n, 'rows', 'The pivots of getrf.');
}

/** The arguments of getrf and its kin. */
export const factoredMatrix = fragment()
  .with(luFormat)
  .with(dimensions)
  .matrix('a', 'lda', 'inout', ({ m, n }) => [m, n], 'A; afterwards L and U.')
  .integers('ipiv', 'out', ({ m, n }) => Math.min(m, n), PIVOTS)
  .info(SINGULAR);

export const bandLuFormat = fragment().remarks(
  'The array of the factors has 2 kl + ku + 1 rows, with the diagonal in row kl + ku + 1. U, which has kl + ku superdiagonals, lies from that row up; under it, column j has the multipliers of step j, which later interchanges do not move.',
);

export const BAND_FACTORED = 'A, under kl rows that need not be set; afterwards its factors.';

/** The arguments of gbtrf and gbtf2. */
export const factoredBand = fragment()
  .with(bandLuFormat)
  .with(dimensions)
  .with(bandwidths)
  .band('ab', 'ldab', 'inout', ({ m, n, kl, ku }) => [m, n, kl, kl + ku], BAND_FACTORED)
  .integers('ipiv', 'out', ({ m, n }) => Math.min(m, n), PIVOTS)
  .info(SINGULAR);

/** The factors that gbtrf has made of a square band, and their pivots. */
export function bandFactors<Name extends string>(
  name: Name,
): Declaration<unknown, Named<Name, Band> & Pivots, unknown> {
  return fragment<{ n: number; kl: number; ku: number }>()
    .band(name, `ld${name}`, 'in', ({ n, kl, ku }) => [n, n, kl, kl + ku], 'L and U, as gbtrf leaves them.')
    .pivots('ipiv', 'in', ({ n }) => n, 'rows', 'The pivots of gbtrf.');
}
