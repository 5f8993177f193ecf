import { routine } from '../../core/routine';
import type { Matrix, VectorOperand } from '../../core/views';
import { orglq } from './orglq';
import { blockedReflectors, formedRows } from './arguments';

export function orgrq(a: Matrix, tau: VectorOperand): void {
  orglq(a.reversed(), tau.reversed());
}

routine(
  { s: 'sorgrq', d: 'dorgrq', c: 'cungrq', z: 'zungrq' },
  'Forms the last m rows of the Q of gerqf, whose reflectors are in the last k rows of A.',
)
  .with(formedRows)
  .workSize('lwork', 'work', ({ m }) => Math.max(1, m))
  .info()
  .skips(({ m }) => m === 0)
  .with(blockedReflectors)
  .runs(({ a, tau }) => orgrq(a, tau));
