import { routine } from '../../core/routine';
import { qlFactorization } from './arguments';
import { geqr2 } from './geqr2';

routine(
  { s: 'sgeql2', d: 'dgeql2', c: 'cgeql2', z: 'zgeql2' },
  'Factors A = Q L with Householder reflectors, unblocked.',
)
  .with(qlFactorization)
  .info()
  .runs(({ a, tau }) => geqr2(a.reversed(), tau.reversed()));
