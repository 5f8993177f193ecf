import { routine } from '../../core/routine';
import { appliedRows } from './arguments';
import { applyRows } from './method/mirrors';
import { orm2r } from './orm2r';

routine({ s: 'sorml2', d: 'dorml2', c: 'cunml2', z: 'zunml2' }, 'Multiplies a matrix by the Q of gelqf, unblocked.')
  .with(appliedRows)
  .info()
  .runs(({ side, trans, a, tau, c }) => applyRows(orm2r, side, trans, a, tau, c));
