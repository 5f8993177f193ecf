import { storedTriangle, triangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import { HERMITIAN, REDUCED, reductionResult } from './arguments';
import { reduceInto, reduceUnblocked } from './method/reduction';

routine(
  { s: 'ssytd2', d: 'dsytd2', c: 'chetd2', z: 'zhetd2' },
  `Reduces a ${HERMITIAN} matrix to a real tridiagonal one, T = Q^H A Q, unblocked.`,
)
  .with(storedTriangle)
  .with(triangle('a', 'inout', REDUCED, true))
  .with(reductionResult)
  .info()
  .skips(({ n }) => n === 0)
  .runs(({ uplo, a, d, e, tau }) => reduceInto(reduceUnblocked, uplo, a, d, e, tau));
