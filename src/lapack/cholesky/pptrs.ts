import { columnCount, packed, rightHandSides, storedTriangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import { FACTOR } from './arguments';
import { potrs } from './potrs';

routine({ s: 'spptrs', d: 'dpptrs', c: 'cpptrs', z: 'zpptrs' }, 'Solves A X = B with the factor of pptrf.')
  .with(storedTriangle)
  .with(columnCount)
  .with(packed('ap', 'in', FACTOR))
  .with(rightHandSides)
  .info()
  .skips(({ n, nrhs }) => n === 0 || nrhs === 0)
  .runs(({ uplo, ap, b }) => potrs(uplo, ap, b));
