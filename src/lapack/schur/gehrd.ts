import { larfb } from '../../aux/reflectors/larfb';
import { gemm } from '../../blas/level3/gemm';
import { routine } from '../../core/routine';
import { MINUS_ONE, ONE, ZERO } from '../../core/scalar';
import { mark, release, scratchMatrix } from '../../core/scratch';
import { SHORT_LOOP } from '../../core/tuning';
import type { Matrix, Vector } from '../../core/views';
import { fillVector } from '../../kernels/copy';
import { blockedReduction, hessenbergReduction } from './arguments';
import { gehd2 } from './gehd2';
import { lahrd } from './lahrd';
import { HESSENBERG_BLOCK, HESSENBERG_CROSSOVER } from './tuning';

/** Reduces the rows and columns from `lo` to `hi` to Hessenberg form: each panel's reflectors reach the rest as a block. */
export function gehrd(a: Matrix, lo: number, hi: number, tau: Vector): void {
  fillVector(tau, ZERO);
  let j = lo;
  for (; hi - j > HESSENBERG_CROSSOVER; j += HESSENBERG_BLOCK) {
    const start = mark();
    const next = j + HESSENBERG_BLOCK;
    const y = scratchMatrix(hi, HESSENBERG_BLOCK);
    const { v, t } = lahrd(a.block(0, j, hi, hi - j), j + 1, tau.from(j), y);
    gemm(MINUS_ONE, y, v.from(HESSENBERG_BLOCK - 1, 0).adjoint(), ONE, a.block(0, next, hi, hi - next));
    larfb(v, t.adjoint(), a.block(j + 1, next, v.rows, a.cols - next));
    release(start);
  }
  gehd2(a, j, hi, tau);
}

/** Removes the reflectors from under H. */
export function clearBelowSubdiagonal(a: Matrix): void {
  for (let j = 0; j < a.cols - 2; j++) {
    if (a.rows - j > SHORT_LOOP) fillVector(a.column(j, j + 2), ZERO);
    else for (let i = j + 2; i < a.rows; i++) a.set(i, j, ZERO);
  }
}

routine(
  { s: 'sgehrd', d: 'dgehrd', c: 'cgehrd', z: 'zgehrd' },
  'Reduces a matrix to upper Hessenberg form H = Q^H A Q.',
)
  .with(hessenbergReduction)
  .workSize('lwork', 'work', ({ n }) => Math.max(1, n), { asks: ({ n }) => 32 * n + 4160 })
  .info()
  .with(blockedReduction)
  .runs(({ ilo, ihi, a, tau }) => gehrd(a, ilo - 1, ihi, tau));
