import { routine } from '../../core/routine';
import type { Matrix, VectorOperand } from '../../core/views';
import { blockedReflectors, formedRows, formedRowsWork } from './arguments';
import { orgqr } from './orgqr';

export function orglq(a: Matrix, tau: VectorOperand): void {
  orgqr(a.transposed(), tau.conjugate());
}

routine({ s: 'sorglq', d: 'dorglq', c: 'cunglq', z: 'zunglq' }, 'Forms the first m rows of the Q of gelqf.')
  .with(formedRows)
  .with(formedRowsWork)
  .info()
  .with(blockedReflectors)
  .runs(({ a, tau }) => orglq(a, tau));
