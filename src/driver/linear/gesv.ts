import { columnCount, order, rightHandSides, square } from '../../core/arguments';
import { routine } from '../../core/routine';
import type { Matrix } from '../../core/views';
import { PIVOTS, SINGULAR, luFormat } from '../../lapack/lu/arguments';
import { getrf } from '../../lapack/lu/getrf';
import { getrs } from '../../lapack/lu/getrs';

export function gesv(a: Matrix, pivots: Int32Array, b: Matrix): number {
  const info = getrf(a, pivots);
  if (info === 0 && b.rows > 0 && b.cols > 0) getrs('N', a, pivots, b);
  return info;
}

routine({ s: 'sgesv', d: 'dgesv', c: 'cgesv', z: 'zgesv' }, 'Solves A X = B by the factorization A = P L U.')
  .with(luFormat)
  .with(order)
  .with(columnCount)
  .with(square('a', 'inout', 'A; afterwards L and U.'))
  .integers('ipiv', 'out', ({ n }) => n, PIVOTS)
  .with(rightHandSides)
  .info(`${SINGULAR} B is then left as it is.`)
  .runs(({ a, ipiv, b }) => ({ info: gesv(a, ipiv, b) }));
