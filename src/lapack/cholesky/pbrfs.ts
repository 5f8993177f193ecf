import { columnCount, storedTriangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import { bandTriangle, estimatorWork, halfBandwidth, refinedSolutions } from '../refinement/arguments';
import { refine } from '../refinement/method/refine';
import { FACTOR } from './arguments';
import { definiteSystem } from './potrs';

routine(
  { s: 'spbrfs', d: 'dpbrfs', c: 'cpbrfs', z: 'zpbrfs' },
  'Refines a solution of A X = B with the factor of pbtrf, and bounds its errors.',
)
  .with(storedTriangle)
  .with(halfBandwidth)
  .with(columnCount)
  .with(bandTriangle('ab', 'in', 'A triangle of A.', true))
  .with(bandTriangle('afb', 'in', FACTOR))
  .with(refinedSolutions)
  .with(estimatorWork)
  .info()
  .runs(({ ab, afb, b, x, ferr, berr }) => refine(definiteSystem(ab, afb), { b, x, ferr, berr }));
