import { columnCount, operation, order } from '../../core/arguments';
import { routine } from '../../core/routine';
import { estimatorWork, refinedSolutions } from '../refinement/arguments';
import { refine } from '../refinement/method/refine';
import { diagonals, luFactors } from './arguments';
import { tridiagonalSystem } from './method/systems';

routine(
  { s: 'sgtrfs', d: 'dgtrfs', c: 'cgtrfs', z: 'zgtrfs' },
  'Refines the solutions of op(A) X = B for a tridiagonal A, given the factors of gttrf, and bounds their errors.',
)
  .with(operation)
  .with(order)
  .with(columnCount)
  .with(diagonals)
  .with(luFactors)
  .with(refinedSolutions)
  .with(estimatorWork)
  .info()
  .runs(({ trans, dl, d, du, dlf, df, duf, du2, ipiv, b, x, ferr, berr }) => {
    const lu = { dl: dlf, d: df, du: duf, du2, pivots: ipiv };
    refine(tridiagonalSystem(trans, { dl, d, du }, lu), { b, x, ferr, berr });
  });
