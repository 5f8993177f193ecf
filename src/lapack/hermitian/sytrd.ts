import { storedTriangle, triangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import { HERMITIAN, REDUCED, reductionResult } from './arguments';
import { reduceInPanels, reduceInto } from './method/reduction';
import { REDUCTION_BLOCK, REDUCTION_CROSSOVER } from './tuning';

routine(
  { s: 'ssytrd', d: 'dsytrd', c: 'chetrd', z: 'zhetrd' },
  `Reduces a ${HERMITIAN} matrix to a real tridiagonal one, T = Q^H A Q.`,
)
  .with(storedTriangle)
  .with(triangle('a', 'inout', REDUCED, true))
  .with(reductionResult)
  .workspace('work')
  .workSize('lwork', 'work', () => 1, { asks: ({ n }) => 32 * n })
  .info()
  .skips(({ n }) => n === 0)
  .blocked(REDUCTION_BLOCK, REDUCTION_CROSSOVER)
  .runs(({ uplo, a, d, e, tau }) => reduceInto(reduceInPanels, uplo, a, d, e, tau));
