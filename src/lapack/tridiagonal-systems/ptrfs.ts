import { columnCount, order } from '../../core/arguments';
import { routine } from '../../core/routine';
import { refinedSolutions } from '../refinement/arguments';
import { refine } from '../refinement/method/refine';
import { hermitianDiagonals, offDiagonalSide } from './arguments';
import { definiteSystem, ldlAsFactors } from './method/systems';
import { subdiagonal } from './method/tridiagonal';

routine(
  { s: 'sptrfs', d: 'dptrfs', c: 'cptrfs', z: 'zptrfs' },
  'Refines the solutions of A X = B for a positive definite tridiagonal A, given the factors of pttrf, and bounds their errors.',
)
  .inComplex(offDiagonalSide)
  .with(order)
  .with(columnCount)
  .with(hermitianDiagonals('in', 'The diagonal of A.', 'The off-diagonal of A.'))
  .realVector('df', 'in', ({ n }) => n, 'The diagonal of D, as pttrf leaves it.')
  .vector('ef', 'in', ({ n }) => n - 1, 'The off-diagonal of the unit bidiagonal factor.')
  .with(refinedSolutions)
  .workspace('work')
  .workspace('rwork', 'real', { only: 'complex' })
  .info()
  .runs(({ uplo, d, e, df, ef, b, x, ferr, berr }) => {
    const factors = ldlAsFactors(df, subdiagonal(uplo, ef));
    refine(definiteSystem(d, subdiagonal(uplo, e), factors), { b, x, ferr, berr });
  });
