import { routine } from '../core/routine';
import { geqr2 } from './geqr2';
import { rqFactorization } from './qr/arguments';
import { factorRows } from './qr/mirrors';

routine(
  { s: 'sgerq2', d: 'dgerq2', c: 'cgerq2', z: 'zgerq2' },
  'Factors A = R Q with Householder reflectors, unblocked.',
)
  .with(rqFactorization)
  .info()
  .runs(({ a, tau }) => factorRows(geqr2, a.reversed(), tau.reversed()));
