import { packed, storedTriangle } from '../../core/arguments';
import { fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { conditionFromNorm, estimatorWork } from '../refinement/arguments';
import { reciprocalCondition } from '../refinement/method/condition';
import { FACTOR } from './arguments';
import { choleskyFactors } from './potrs';

routine(
  { s: 'sppcon', d: 'dppcon', c: 'cppcon', z: 'zppcon' },
  'Estimates the reciprocal condition number of a packed matrix from its factor of pptrf.',
)
  .with(storedTriangle)
  .with(packed('ap', 'in', FACTOR))
  .with(conditionFromNorm)
  .with(estimatorWork)
  .info()
  .runs(({ uplo, ap, anorm }) => ({ rcond: reciprocalCondition('1', choleskyFactors(fullTriangle(uplo, ap)), anorm) }));
