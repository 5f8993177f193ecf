import { packed } from '../../core/arguments';
import { fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { conditionEstimate, conditionNorm, estimatorWork } from '../refinement/arguments';
import { triangular } from './arguments';
import { trcon } from './trcon';

routine(
  { s: 'stpcon', d: 'dtpcon', c: 'ctpcon', z: 'ztpcon' },
  'Estimates the reciprocal condition number of a packed triangular matrix.',
)
  .with(conditionNorm)
  .with(triangular)
  .with(packed('ap', 'in', 'A.'))
  .with(conditionEstimate)
  .with(estimatorWork)
  .info()
  .runs(({ norm, diag, uplo, ap }) => ({ rcond: trcon(norm, diag, fullTriangle(uplo, ap)) }));
