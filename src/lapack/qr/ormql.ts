import { routine } from '../../core/routine';
import { appliedColumns, blockedReflectors, multiplicationWork } from './arguments';
import { reversedFor } from './method/mirrors';
import { ormqr } from './ormqr';

routine({ s: 'sormql', d: 'dormql', c: 'cunmql', z: 'zunmql' }, 'Multiplies a matrix by the Q of geqlf.')
  .with(appliedColumns)
  .with(multiplicationWork)
  .info()
  .with(blockedReflectors)
  .runs(({ side, trans, a, tau, c }) => ormqr(side, trans, a.reversed(), tau.reversed(), reversedFor(side, c)));
