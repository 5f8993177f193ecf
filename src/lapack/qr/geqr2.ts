import { applyReflector } from '../../aux/reflectors/larf';
import { makeReflector } from '../../aux/reflectors/larfg';
import { routine } from '../../core/routine';
import { conj } from '../../core/scalar';
import type { Matrix, Vector } from '../../core/views';
import { isShort, triangularizeInOneCall } from '../../kernels/householder';
import { qrFactorization } from './arguments';
import { factorSafely } from './method/guards';

/** Householder QR, one column at a time. */
export function triangularizePanel(a: Matrix, tau: Vector, make = makeReflector): void {
  if (make === makeReflector && isShort(a.rows, a)) return triangularizeInOneCall(a, tau);
  for (let j = 0; j < Math.min(a.rows, a.cols); j++) {
    const column = a.column(j, j);
    tau.set(j, make(column));
    applyReflector(conj(tau.get(j)), column, a.from(j, j + 1));
  }
}

export function geqr2(a: Matrix, tau: Vector): void {
  factorSafely(a, (columns) => triangularizePanel(columns, tau));
}

routine(
  { s: 'sgeqr2', d: 'dgeqr2', c: 'cgeqr2', z: 'zgeqr2' },
  'Factors A = Q R with Householder reflectors, unblocked.',
)
  .with(qrFactorization)
  .info()
  .runs(({ a, tau }) => geqr2(a, tau));
