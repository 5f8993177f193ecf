import { columnCount, operation, order } from '../../core/arguments';
import { routine } from '../../core/routine';
import { bandwidths, estimatorWork, refinedSolutions } from '../refinement/arguments';
import { refine } from '../refinement/method/refine';
import { generalSystem } from '../refinement/method/system';
import { bandFactors } from './arguments';
import { bandLuFactors } from './gbtrs';

routine(
  { s: 'sgbrfs', d: 'dgbrfs', c: 'cgbrfs', z: 'zgbrfs' },
  'Refines a solution of op(A) X = B with the factors of gbtrf, and bounds its errors.',
)
  .with(operation)
  .with(order)
  .with(bandwidths)
  .with(columnCount)
  .band('ab', 'ldab', 'in', ({ n, kl, ku }) => [n, n, kl, ku], 'A.')
  .with(bandFactors('afb'))
  .with(refinedSolutions)
  .with(estimatorWork)
  .info()
  .runs(({ trans, ab, afb, ipiv, b, x, ferr, berr }) =>
    refine(generalSystem(trans, ab, bandLuFactors(afb, ipiv)), { b, x, ferr, berr }),
  );
