import { columnCount, packed, storedTriangle } from '../../core/arguments';
import { fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { estimatorWork, refinedSolutions } from '../refinement/arguments';
import { refine } from '../refinement/method/refine';
import { FACTOR } from './arguments';
import { definiteSystem } from './potrs';

routine(
  { s: 'spprfs', d: 'dpprfs', c: 'cpprfs', z: 'zpprfs' },
  'Refines a solution of A X = B with the factor of pptrf, and bounds its errors.',
)
  .with(storedTriangle)
  .with(columnCount)
  .with(packed('ap', 'in', 'A triangle of A.', true))
  .with(packed('afp', 'in', FACTOR))
  .with(refinedSolutions)
  .with(estimatorWork)
  .info()
  .runs(({ uplo, ap, afp, b, x, ferr, berr }) =>
    refine(definiteSystem(fullTriangle(uplo, ap), fullTriangle(uplo, afp)), { b, x, ferr, berr }),
  );
