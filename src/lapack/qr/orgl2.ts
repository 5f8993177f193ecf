import { routine } from '../../core/routine';
import type { Matrix, VectorOperand } from '../../core/views';
import { byColumns } from '../../kernels/copy';
import { formedRows } from './arguments';
import { org2r } from './org2r';

export function orgl2(a: Matrix, tau: VectorOperand): void {
  byColumns(a.transposed(), (q) => org2r(q, tau.conjugate()));
}

routine({ s: 'sorgl2', d: 'dorgl2', c: 'cungl2', z: 'zungl2' }, 'Forms the first m rows of the Q of gelqf, unblocked.')
  .with(formedRows)
  .info()
  .runs(({ a, tau }) => orgl2(a, tau));
