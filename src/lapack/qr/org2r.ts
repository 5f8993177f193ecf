import { applyReflector } from '../../aux/reflectors/larf';
import { setIdentity } from '../../aux/storage/laset';
import { routine } from '../../core/routine';
import { ONE, ZERO, neg, sub } from '../../core/scalar';
import { mark, release } from '../../core/scratch';
import type { Matrix, VectorOperand } from '../../core/views';
import { clone, fill, fillVector } from '../../kernels/copy';
import { isShort, multiplyInOneCall } from '../../kernels/householder';
import { scale } from '../../kernels/vector';
import { formedColumns } from './arguments';

/** Makes the columns from `start` to `end` those of the identity. */
export function setUnitColumns(a: Matrix, start: number, end: number): void {
  fill(a.sliceColumns(start, end), ZERO);
  fillVector(a.diagonal().slice(start, end), ONE);
}

/** Overwrites reflectors with the leading columns of their product. The last goes first, as it touches the least. */
export function org2r(a: Matrix, tau: VectorOperand): void {
  if (isShort(a.rows, a)) {
    const start = mark();
    const reflectors = clone(a);
    setIdentity(a);
    multiplyInOneCall(false, reflectors, tau, a, true);
    return release(start);
  }
  setUnitColumns(a, tau.length, a.cols);
  for (let j = tau.length - 1; j >= 0; j--) {
    applyReflector(tau.get(j), a.column(j, j), a.from(j, j + 1));
    fillVector(a.column(j, 0, j), ZERO);
    a.set(j, j, sub(ONE, tau.get(j)));
    scale(neg(tau.get(j)), a.column(j, j + 1));
  }
}

routine(
  { s: 'sorg2r', d: 'dorg2r', c: 'cung2r', z: 'zung2r' },
  'Forms the first n columns of the Q of geqrf, unblocked.',
)
  .with(formedColumns)
  .info()
  .runs(({ a, tau }) => org2r(a, tau));
