import { columnCount, rightHandSides } from '../../core/arguments';
import { routine } from '../../core/routine';
import { FACTOR } from '../cholesky/arguments';
import { potrs } from '../cholesky/potrs';
import { rectangle, storedRectangle } from './arguments';

routine({ s: 'spftrs', d: 'dpftrs', c: 'cpftrs', z: 'zpftrs' }, 'Solves A X = B with the factor of pftrf.')
  .with(storedRectangle)
  .with(columnCount)
  .with(rectangle('a', 'in', FACTOR))
  .with(rightHandSides)
  .info()
  .skips(({ n, nrhs }) => n === 0 || nrhs === 0)
  .runs(({ uplo, a, b }) => potrs(uplo, a, b));
