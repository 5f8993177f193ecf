import { columnCount, order, rightHandSides } from '../../core/arguments';
import type { Band } from '../../core/band';
import { routine } from '../../core/routine';
import type { Matrix } from '../../core/views';
import { BAND_FACTORED, PIVOTS, SINGULAR, bandLuFormat } from '../../lapack/lu/arguments';
import { gbtrf } from '../../lapack/lu/gbtrf';
import { gbtrs } from '../../lapack/lu/gbtrs';
import { bandwidths } from '../../lapack/refinement/arguments';

export function gbsv(a: Band, pivots: Int32Array, b: Matrix): number {
  const info = gbtrf(a, pivots);
  if (info === 0 && b.rows > 0) gbtrs('N', a, pivots, b);
  return info;
}

routine({ s: 'sgbsv', d: 'dgbsv', c: 'cgbsv', z: 'zgbsv' }, 'Solves A X = B by the LU factorization of a band matrix.')
  .with(bandLuFormat)
  .with(order)
  .with(bandwidths)
  .with(columnCount)
  .band('ab', 'ldab', 'inout', ({ n, kl, ku }) => [n, n, kl, kl + ku], BAND_FACTORED)
  .integers('ipiv', 'out', ({ n }) => n, PIVOTS)
  .with(rightHandSides)
  .info(`${SINGULAR} B is then left as it is.`)
  .runs(({ ab, ipiv, b }) => ({ info: gbsv(ab, ipiv, b) }));
