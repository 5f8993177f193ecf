import { storedTriangle, triangle } from '../../core/arguments';
import { fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { conditionFromNorm, estimatorWork } from '../refinement/arguments';
import { reciprocalCondition } from '../refinement/method/condition';
import { FACTOR } from './arguments';
import { choleskyFactors } from './potrs';

routine(
  { s: 'spocon', d: 'dpocon', c: 'cpocon', z: 'zpocon' },
  'Estimates the reciprocal condition number of a matrix from its factor of potrf.',
)
  .with(storedTriangle)
  .with(triangle('a', 'in', FACTOR))
  .with(conditionFromNorm)
  .with(estimatorWork)
  .info()
  .runs(({ uplo, a, anorm }) => ({ rcond: reciprocalCondition('1', choleskyFactors(fullTriangle(uplo, a)), anorm) }));
