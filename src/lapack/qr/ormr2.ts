import { routine } from '../../core/routine';
import { orm2r } from './orm2r';
import { appliedRows } from './arguments';
import { applyRows, reversedFor } from './method/mirrors';

routine({ s: 'sormr2', d: 'dormr2', c: 'cunmr2', z: 'zunmr2' }, 'Multiplies a matrix by the Q of gerqf, unblocked.')
  .with(appliedRows)
  .info()
  .runs(({ side, trans, a, tau, c }) =>
    applyRows(orm2r, side, trans, a.reversed(), tau.reversed(), reversedFor(side, c)),
  );
