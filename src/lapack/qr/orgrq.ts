import { routine } from '../../core/routine';
import type { Matrix, VectorOperand } from '../../core/views';
import { blockedReflectors, formedRows, formedRowsWork } from './arguments';
import { orglq } from './orglq';

export function orgrq(a: Matrix, tau: VectorOperand): void {
  orglq(a.reversed(), tau.reversed());
}

routine(
  { s: 'sorgrq', d: 'dorgrq', c: 'cungrq', z: 'zungrq' },
  'Forms the last m rows of the Q of gerqf, whose reflectors are in the last k rows of A.',
)
  .with(formedRows)
  .with(formedRowsWork)
  .info()
  .with(blockedReflectors)
  .runs(({ a, tau }) => orgrq(a, tau));
