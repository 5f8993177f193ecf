import { lacpy } from '../../../aux/storage/lacpy';
import { clearBelowDiagonal, setIdentity } from '../../../aux/storage/laset';
import { mark, release, scratchVector } from '../../../core/scratch';
import { geqrf } from '../../../lapack/qr/geqrf';
import { orgqr } from '../../../lapack/qr/orgqr';
import { ormqr } from '../../../lapack/qr/ormqr';
import { gghrd } from '../../../lapack/qz/gghrd';
import { iterateToSchurForm } from '../../../lapack/qz/hgeqz';
import type { Range } from '../../../lapack/qz/method/balancing';
import type { Pencil } from '../../../lapack/qz/method/pencil';

/** Q and Z start as the transformations that make B triangular. */
function triangularizeB({ a, b, q, z }: Pencil, { start, end }: Range): void {
  if (q) setIdentity(q);
  if (z) setIdentity(z);
  const order = end - start;
  if (order <= 1) return;
  const stack = mark();
  const rows = b.block(start, start, order, b.cols - start);
  const reflectors = rows.sliceColumns(0, order);
  const tau = scratchVector(order);
  geqrf(rows, tau);
  ormqr('L', 'C', reflectors, tau, a.block(start, start, order, a.cols - start));
  if (q) {
    lacpy('L', reflectors, q.block(start, start, order, order));
    orgqr(q.block(start, start, order, order), tau);
  }
  clearBelowDiagonal(reflectors);
  release(stack);
}

/** Of a moderate pair that is triangular outside a range. See `iterateToSchurForm`. */
export function reduceToSchurForm(pencil: Pencil, range: Range, whole: boolean): number {
  triangularizeB(pencil, range);
  gghrd(pencil, range.start, range.end);
  return iterateToSchurForm(pencil, range.start, range.end, whole);
}
