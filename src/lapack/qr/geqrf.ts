import { larfb } from '../../aux/reflectors/larfb';
import { makeReflector } from '../../aux/reflectors/larfg';
import { larft } from '../../aux/reflectors/larft';
import { QR_CROSSOVER } from '../../core/blocking';
import { routine } from '../../core/routine';
import { mark, release } from '../../core/scratch';
import type { Matrix, Vector } from '../../core/views';
import { blockedReflectors, columnWork, qrFactorization } from './arguments';
import { triangularizePanel } from './geqr2';
import { blockWidth, withoutZeroRows } from './method/blocks';
import { factorSafely } from './method/guards';

/** Householder QR: the reflectors of each panel reach the columns behind it as one block. */
export function triangularize(a: Matrix, tau: Vector, make = makeReflector): void {
  const width = blockWidth(a.rows);
  let j = 0;
  for (; j + width <= a.rows && j + width + QR_CROSSOVER <= a.cols; j += width) {
    const start = mark();
    const panel = withoutZeroRows(a.block(j, j, a.rows - j, width));
    triangularizePanel(panel, tau.from(j), make);
    const { v, t } = larft(panel, tau.from(j));
    larfb(v, t.adjoint(), a.from(j, j + width).sliceRows(0, panel.rows));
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
