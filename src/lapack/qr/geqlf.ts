import { routine } from '../../core/routine';
import { blockedReflectors, columnWork, qlFactorization } from './arguments';
import { geqrf } from './geqrf';

routine({ s: 'sgeqlf', d: 'dgeqlf', c: 'cgeqlf', z: 'zgeqlf' }, 'Factors A = Q L with Householder reflectors.')
  .with(qlFactorization)
  .with(columnWork)
  .info()
  .with(blockedReflectors)
  .runs(({ a, tau }) => geqrf(a.reversed(), tau.reversed()));
