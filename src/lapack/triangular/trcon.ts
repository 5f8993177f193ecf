import { triangle } from '../../core/arguments';
import { type Band, fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { conditionEstimate, conditionNorm, estimatorWork } from '../refinement/arguments';
import { conditionOf } from '../refinement/method/condition';
import { triangular } from './arguments';
import { type Diag, triangleAsSystem } from './method/factors';

/** An estimate of the reciprocal condition number. It writes out a unit diagonal. */
export function trcon(norm: '1' | 'O' | 'I', diag: Diag, t: Band): number {
  return conditionOf(triangleAsSystem(norm === 'I' ? 'C' : 'N', diag, t));
}

routine(
  { s: 'strcon', d: 'dtrcon', c: 'ctrcon', z: 'ztrcon' },
  'Estimates the reciprocal condition number of a triangular matrix.',
)
  .with(conditionNorm)
  .with(triangular)
  .with(triangle('a', 'in', 'A.'))
  .with(conditionEstimate)
  .with(estimatorWork)
  .info()
  .runs(({ norm, diag, uplo, a }) => ({ rcond: trcon(norm, diag, fullTriangle(uplo, a)) }));
