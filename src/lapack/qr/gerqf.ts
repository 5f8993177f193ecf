import { routine } from '../../core/routine';
import type { Matrix, Vector } from '../../core/views';
import { blockedReflectors, rowWork, rqFactorization } from './arguments';
import { gelqf } from './gelqf';

/** tau has exactly min(rows, cols) elements. */
export function gerqf(a: Matrix, tau: Vector): void {
  gelqf(a.reversed(), tau.reversed());
}

routine({ s: 'sgerqf', d: 'dgerqf', c: 'cgerqf', z: 'zgerqf' }, 'Factors A = R Q with Householder reflectors.')
  .with(rqFactorization)
  .with(rowWork)
  .info()
  .with(blockedReflectors)
  .runs(({ a, tau }) => gerqf(a, tau));
