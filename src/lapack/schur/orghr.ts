import { routine } from '../../core/routine';
import type { Matrix, VectorOperand } from '../../core/views';
import { clone, copy } from '../../kernels/copy';
import { setIdentity } from '../../aux/storage/laset';
import { mark, release } from '../../core/scratch';
import { blockedReflectors } from '../qr/arguments';
import { orgqr } from '../qr/orgqr';
import { activeRows } from './arguments';

/** Forms Q from the reflectors that gehrd has left in A. The two may be one matrix. */
export function orghr(a: Matrix, lo: number, hi: number, tau: VectorOperand, q: Matrix): void {
  const count = hi - lo - 1;
  if (count <= 0) return setIdentity(q);
  const start = mark();
  const block = clone(a.block(lo + 1, lo, count, count));
  orgqr(block, tau.slice(lo, hi - 1));
  setIdentity(q);
  copy(block, q.from(lo + 1, lo + 1));
  release(start);
}

routine({ s: 'sorghr', d: 'dorghr', c: 'cunghr', z: 'zunghr' }, 'Forms the Q of gehrd.')
  .size('n', 'The order of Q.')
  .with(activeRows)
  .matrix('a', 'lda', 'inout', ({ n }) => [n, n], 'The reflectors as gehrd left them; afterwards Q.')
  .vector('tau', 'in', ({ n }) => Math.max(0, n - 1), 'Their coefficients.')
  .workspace('work')
  .workSize('lwork', 'work', ({ ilo, ihi }) => Math.max(1, ihi - ilo), {
    asks: ({ ilo, ihi }) => 32 * Math.max(1, ihi - ilo),
  })
  .info()
  .with(blockedReflectors)
  .runs(({ ilo, ihi, a, tau }) => orghr(a, ilo - 1, ihi, tau, a));
