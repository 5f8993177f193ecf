import { columnCount, storedTriangle, triangle } from '../../core/arguments';
import { fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { estimatorWork, refinedSolutions } from '../refinement/arguments';
import { refine } from '../refinement/method/refine';
import { FACTOR } from './arguments';
import { definiteSystem } from './potrs';

routine(
  { s: 'sporfs', d: 'dporfs', c: 'cporfs', z: 'zporfs' },
  'Refines a solution of A X = B with the factor of potrf, and bounds its errors.',
)
  .with(storedTriangle)
  .with(columnCount)
  .with(triangle('a', 'in', 'A triangle of A.', true))
  .with(triangle('af', 'in', FACTOR))
  .with(refinedSolutions)
  .with(estimatorWork)
  .info()
  .runs(({ uplo, a, af, b, x, ferr, berr }) =>
    refine(definiteSystem(fullTriangle(uplo, a), fullTriangle(uplo, af)), { b, x, ferr, berr }),
  );
