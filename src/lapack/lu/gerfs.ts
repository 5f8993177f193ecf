import { columnCount, operation, order, square } from '../../core/arguments';
import { wholeMatrix } from '../../core/band';
import { routine } from '../../core/routine';
import { estimatorWork, refinedSolutions } from '../refinement/arguments';
import { refine } from '../refinement/method/refine';
import { generalSystem } from '../refinement/method/system';
import { factors } from './arguments';
import { luFactors } from './getrs';

routine(
  { s: 'sgerfs', d: 'dgerfs', c: 'cgerfs', z: 'zgerfs' },
  'Refines a solution of op(A) X = B with the factors of getrf, and bounds its errors.',
)
  .with(operation)
  .with(order)
  .with(columnCount)
  .with(square('a', 'in', 'A.'))
  .with(factors('af'))
  .with(refinedSolutions)
  .with(estimatorWork)
  .info()
  .runs(({ trans, a, af, ipiv, b, x, ferr, berr }) =>
    refine(generalSystem(trans, wholeMatrix(a), luFactors(af, ipiv)), { b, x, ferr, berr }),
  );
