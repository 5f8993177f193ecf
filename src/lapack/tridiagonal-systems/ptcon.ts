import { order } from '../../core/arguments';
import { routine } from '../../core/routine';
import { conditionFromNorm } from '../refinement/arguments';
import { reciprocalCondition } from '../refinement/method/condition';
import { givenFactors } from './arguments';
import { ldlAsFactors } from './method/systems';
import { firstNotPositive } from './pttrf';

routine(
  { s: 'sptcon', d: 'dptcon', c: 'cptcon', z: 'zptcon' },
  'Computes the reciprocal condition number of a positive definite tridiagonal matrix in the 1-norm, given the factors of pttrf.',
)
  .with(order)
  .with(givenFactors)
  .with(conditionFromNorm)
  .remarks(
    'The norm of the inverse is computed, so that rcond is accurate. It is 0 if an element of D is not positive.',
  )
  .workspace('work', 'real')
  .spells({ work: ['work', 'work', 'rwork', 'rwork'] })
  .info()
  .runs(({ d, e, anorm }) => ({
    rcond: firstNotPositive(d) > 0 ? 0 : reciprocalCondition('1', ldlAsFactors(d, e), anorm),
  }));
