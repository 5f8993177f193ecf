import { larfb } from '../../aux/reflectors/larfb';
import { makeReflector } from '../../aux/reflectors/larfg';
import { larft } from '../../aux/reflectors/larft';
import { QR_BLOCK, QR_CROSSOVER } from '../../core/blocking';
import { routine } from '../../core/routine';
import { mark, release } from '../../core/scratch';
import type { Matrix, Vector } from '../../core/views';
import { blockedReflectors, columnWork, qrFactorization } from './arguments';
import { triangularizePanel } from './geqr2';
import { factorSafely } from './method/guards';

/** Householder QR: the reflectors of each panel reach the columns behind it as one block. */
export function triangularize(a: Matrix, tau: Vector, make = makeReflector): void {
  let j = 0;
  for (; j + QR_BLOCK <= a.rows && j + QR_BLOCK + QR_CROSSOVER <= a.cols; j += QR_BLOCK) {
    const start = mark();
    const panel = a.block(j, j, a.rows - j, QR_BLOCK);
    triangularizePanel(panel, tau.from(j), make);
    const { v, t } = larft(panel, tau.from(j));
    larfb(v, t.adjoint(), a.from(j, j + QR_BLOCK));
    release(start);
  }
  triangularizePanel(a.from(j, j), tau.from(j), make);
}

export function geqrf(a: Matrix, tau: Vector): void {
  factorSafely(a, (columns) => triangularize(columns, tau));
}

routine({ s: 'sgeqrf', d: 'dgeqrf', c: 'cgeqrf', z: 'zgeqrf' }, 'Factors A = Q R with Householder reflectors.')
  .with(qrFactorization)
  .with(columnWork)
  .info()
  .with(blockedReflectors)
  .runs(({ a, tau }) => geqrf(a, tau));
