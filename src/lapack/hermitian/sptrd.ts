import { packed, storedTriangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import { HERMITIAN, REDUCED, reductionResult } from './arguments';
import { reduceInPanels, reduceInto } from './method/reduction';

routine(
  { s: 'ssptrd', d: 'dsptrd', c: 'chptrd', z: 'zhptrd' },
  `Reduces a packed ${HERMITIAN} matrix to a real tridiagonal one, T = Q^H A Q.`,
)
  .with(storedTriangle)
  .with(packed('ap', 'inout', REDUCED, true))
  .with(reductionResult)
  .info()
  .skips(({ n }) => n === 0)
  .runs(({ uplo, ap, d, e, tau }) => reduceInto(reduceInPanels, uplo, ap, d, e, tau));
