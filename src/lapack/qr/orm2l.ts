import { routine } from '../../core/routine';
import { appliedColumns } from './arguments';
import { reversedFor } from './method/mirrors';
import { orm2r } from './orm2r';

routine({ s: 'sorm2l', d: 'dorm2l', c: 'cunm2l', z: 'zunm2l' }, 'Multiplies a matrix by the Q of geqlf, unblocked.')
  .with(appliedColumns)
  .info()
  .runs(({ side, trans, a, tau, c }) => orm2r(side, trans, a.reversed(), tau.reversed(), reversedFor(side, c)));
