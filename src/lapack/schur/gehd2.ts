import { applyReflector } from '../../aux/reflectors/larf';
import { makeReflector } from '../../aux/reflectors/larfg';
import { routine } from '../../core/routine';
import { conj } from '../../core/scalar';
import type { Matrix, Vector } from '../../core/views';
import { reduceOrdinaryColumns } from '../../kernels/hessenberg';
import { hessenbergReduction } from './arguments';

/** Householder's reduction of the columns from `lo` to `hi`, one at a time. */
export function gehd2(a: Matrix, lo: number, hi: number, tau: Vector): void {
  for (let j = lo; j < hi - 1; j++) {
    j = reduceOrdinaryColumns(a, j, hi, tau);
    if (j === hi - 1) break;
    const v = a.column(j, j + 1, hi);
    tau.set(j, makeReflector(v));
    applyReflector(tau.get(j), v.conjugate(), a.block(0, j + 1, hi, v.length).transposed());
    applyReflector(conj(tau.get(j)), v, a.block(j + 1, j + 1, v.length, a.cols - j - 1));
  }
}

routine(
  { s: 'sgehd2', d: 'dgehd2', c: 'cgehd2', z: 'zgehd2' },
  'Reduces a matrix to upper Hessenberg form H = Q^H A Q, unblocked.',
)
  .with(hessenbergReduction)
  .info()
  .runs(({ ilo, ihi, a, tau }) => gehd2(a, ilo - 1, ihi, tau));
