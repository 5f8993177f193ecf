import { routine } from '../../core/routine';
import type { Matrix } from '../../core/views';
import { coefficients, reducedBlockColumn, sizes } from './arguments';
import { type Reduction, reduceInto } from './method/reduction';
import { reduceRowsFirst } from './method/rows-first';

export function orbdb2(x11: Matrix, x21: Matrix, reduction: Reduction): void {
  reduceRowsFirst(true, x11, x21, reduction);
}

routine(
  { s: 'sorbdb2', d: 'dorbdb2', c: 'cunbdb2', z: 'zunbdb2' },
  'The reduction of orbdb1 (unbdb1 in complex) if p is the least of p, m - p, q and m - q.',
)
  .with(sizes)
  .require('p', ({ m, p }) => p <= m - p, 'at most m - p')
  .require('q', ({ m, p, q }) => q >= p && m - q >= p, 'from p to m - p')
  .with(reducedBlockColumn)
  .remarks('The reflectors of Q1 lie in X11. Those of P1 lie under its diagonal, and leave the first row alone.')
  .with(coefficients('p'))
  .workspace('work')
  .workSize('lwork', 'work', ({ m, p, q }) => Math.max(p, m - p + 1, q))
  .info()
  .sample({ m: 7, q: 4 })
  .runs(({ x11, x21, theta, phi, taup1, taup2, tauq1 }) =>
    reduceInto(orbdb2, x11, x21, { theta, phi, taup1, taup2, tauq1 }),
  );
