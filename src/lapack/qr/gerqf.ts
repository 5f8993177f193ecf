import { routine } from '../../core/routine';
import type { Matrix, Vector } from '../../core/views';
import { gelqf } from './gelqf';
import { blockedReflectors, rqFactorization } from './arguments';

/** tau has exactly min(rows, cols) elements. */
export function gerqf(a: Matrix, tau: Vector): void {
  gelqf(a.reversed(), tau.reversed());
}

routine({ s: 'sgerqf', d: 'dgerqf', c: 'cgerqf', z: 'zgerqf' }, 'Factors A = R Q with Householder reflectors.')
  .with(rqFactorization)
  .workSize('lwork', 'work', ({ m, n }) => (n === 0 ? 1 : Math.max(1, m)))
  .info()
  .with(blockedReflectors)
  .runs(({ a, tau }) => gerqf(a, tau));
