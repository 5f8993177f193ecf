import { routine } from '../../core/routine';
import type { Matrix, VectorOperand } from '../../core/views';
import { orgqr } from './orgqr';
import { blockedReflectors, formedRows } from './arguments';

export function orglq(a: Matrix, tau: VectorOperand): void {
  orgqr(a.transposed(), tau.conjugate());
}

routine({ s: 'sorglq', d: 'dorglq', c: 'cunglq', z: 'zunglq' }, 'Forms the first m rows of the Q of gelqf.')
  .with(formedRows)
  .workSize('lwork', 'work', ({ m }) => Math.max(1, m))
  .info()
  .skips(({ m }) => m === 0)
  .with(blockedReflectors)
  .runs(({ a, tau }) => orglq(a, tau));
