import { setIdentity } from '../../aux/storage/laset';
import { routine } from '../../core/routine';
import { mark, release } from '../../core/scratch';
import type { Matrix, MatrixOperand } from '../../core/views';
import { clone } from '../../kernels/copy';
import { tallBlocks } from './arguments';
import { applyTall } from './lamtsqr';

/** Overwrites the reflectors of `latsqr` with the leading columns of their product. */
export function orgtsqr(a: Matrix, mb: number, t: MatrixOperand): void {
  const start = mark();
  const reflectors = clone(a);
  setIdentity(a);
  applyTall(false, reflectors, mb, t, a);
  release(start);
}

routine({ s: 'sorgtsqr', d: 'dorgtsqr', c: 'cungtsqr', z: 'zungtsqr' }, 'Forms the first n columns of the Q of latsqr.')
  .with(tallBlocks)
  .workSize('lwork', 'work', ({ m, n, nb }) => Math.max(2, (m + Math.min(nb, n)) * n))
  .info()
  .runs(({ a, mb, t }) => orgtsqr(a, mb, t));
