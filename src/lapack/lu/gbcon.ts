import { order } from '../../core/arguments';
import { routine } from '../../core/routine';
import { bandwidths, conditionFromNorm, conditionNorm, estimatorWork } from '../refinement/arguments';
import { reciprocalCondition } from '../refinement/method/condition';
import { bandFactors } from './arguments';
import { bandLuFactors } from './gbtrs';

routine(
  { s: 'sgbcon', d: 'dgbcon', c: 'cgbcon', z: 'zgbcon' },
  'Estimates the reciprocal condition number of a band matrix from its factors of gbtrf.',
)
  .with(conditionNorm)
  .with(order)
  .with(bandwidths)
  .with(bandFactors('ab'))
  .with(conditionFromNorm)
  .with(estimatorWork)
  .info()
  .runs(({ norm, ab, ipiv, anorm }) => ({ rcond: reciprocalCondition(norm, bandLuFactors(ab, ipiv), anorm) }));
