import { storedTriangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import { bandTriangle, conditionFromNorm, estimatorWork, halfBandwidth } from '../refinement/arguments';
import { reciprocalCondition } from '../refinement/method/condition';
import { FACTOR } from './arguments';
import { choleskyFactors } from './potrs';

routine(
  { s: 'spbcon', d: 'dpbcon', c: 'cpbcon', z: 'zpbcon' },
  'Estimates the reciprocal condition number of a band matrix from its factor of pbtrf.',
)
  .with(storedTriangle)
  .with(halfBandwidth)
  .with(bandTriangle('ab', 'in', FACTOR))
  .with(conditionFromNorm)
  .with(estimatorWork)
  .info()
  .runs(({ ab, anorm }) => ({ rcond: reciprocalCondition('1', choleskyFactors(ab), anorm) }));
