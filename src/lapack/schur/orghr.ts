import { routine } from '../../core/routine';
import type { Matrix, Vector } from '../../core/views';
import { clone, copy } from '../../kernels/copy';
import { setIdentity } from '../../aux/storage/laset';
import { QR_CROSSOVER } from '../../core/blocking';
import { multiplyReflectors } from '../../kernels/hessenberg';
import { blockedReflectors } from '../qr/arguments';
import { orgqr } from '../qr/orgqr';
import { activeRows } from './arguments';

/** Forms Q from the reflectors that gehrd has left in A. All columns are contiguous. */
export function orghr(a: Matrix, lo: number, hi: number, tau: Vector, q: Matrix): void {
  const count = hi - lo - 1;
  setIdentity(q);
  if (count <= 0 || (count < QR_CROSSOVER && multiplyReflectors(a, lo, hi, tau, q))) return;
  const block = q.block(lo + 1, lo + 1, count, count);
  copy(a.block(lo + 1, lo, count, count), block);
  orgqr(block, tau.slice(lo, hi - 1));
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
  .runs(({ ilo, ihi, a, tau }) => orghr(clone(a), ilo - 1, ihi, tau, a));
