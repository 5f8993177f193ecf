import { order } from '../../core/arguments';
import { routine } from '../../core/routine';
import { conditionFromNorm, conditionNorm } from '../refinement/arguments';
import { reciprocalCondition } from '../refinement/method/condition';
import { luFactorsAlone } from './arguments';
import { firstZeroPivot } from './gttrf';
import { luAsFactors } from './method/systems';

routine(
  { s: 'sgtcon', d: 'dgtcon', c: 'cgtcon', z: 'zgtcon' },
  'Estimates the reciprocal condition number of a tridiagonal matrix, given the factors of gttrf.',
)
  .with(conditionNorm)
  .with(order)
  .with(luFactorsAlone)
  .with(conditionFromNorm)
  .workspace('work')
  .workspace('iwork', 'integer', { only: 'real' })
  .info()
  .runs(({ norm, dlf, df, duf, du2, ipiv, anorm }) => {
    const lu = { dl: dlf, d: df, du: duf, du2, pivots: ipiv };
    return { rcond: firstZeroPivot(lu) > 0 ? 0 : reciprocalCondition(norm, luAsFactors(lu), anorm) };
  });
