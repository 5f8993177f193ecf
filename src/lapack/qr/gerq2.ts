import { routine } from '../../core/routine';
import { geqr2 } from './geqr2';
import { rqFactorization } from './arguments';
import { factorRows } from './method/mirrors';

routine(
  { s: 'sgerq2', d: 'dgerq2', c: 'cgerq2', z: 'zgerq2' },
  'Factors A = R Q with Householder reflectors, unblocked.',
)
  .with(rqFactorization)
  .info()
  .runs(({ a, tau }) => factorRows(geqr2, a.reversed(), tau.reversed()));
