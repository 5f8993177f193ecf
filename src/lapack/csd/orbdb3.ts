import { routine } from '../../core/routine';
import type { Matrix } from '../../core/views';
import { coefficients, reducedBlockColumn, sizes } from './arguments';
import { type Reduction, reduceInto } from './method/reduction';
import { reduceRowsFirst } from './method/rows-first';

export function orbdb3(x11: Matrix, x21: Matrix, reduction: Reduction): void {
  reduceRowsFirst(false, x11, x21, reduction);
}

routine(
  { s: 'sorbdb3', d: 'dorbdb3', c: 'cunbdb3', z: 'zunbdb3' },
  'The reduction of orbdb1 (unbdb1 in complex) if m - p is the least of p, m - p, q and m - q.',
)
  .with(sizes)
  .require('p', ({ m, p }) => 2 * p >= m && p <= m, 'from m / 2 to m')
  .require('q', ({ m, p, q }) => q >= m - p && q <= p, 'from m - p to p')
  .with(reducedBlockColumn)
  .remarks('The reflectors of Q1 lie in X21. Those of P2 lie under its diagonal, and leave the first row alone.')
  .with(coefficients('m - p'))
  .workspace('work')
  .workSize('lwork', 'work', ({ m, p, q }) => Math.max(p + 1, m - p, q))
  .info()
  .sample({ m: 7, p: 4, q: 4 })
  .runs(({ x11, x21, theta, phi, taup1, taup2, tauq1 }) =>
    reduceInto(orbdb3, x11, x21, { theta, phi, taup1, taup2, tauq1 }),
  );
