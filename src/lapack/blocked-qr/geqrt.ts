import { larft } from '../../aux/reflectors/larft';
import { lacpy } from '../../aux/storage/lacpy';
import { dimensions } from '../../core/arguments';
import { routine } from '../../core/routine';
import { mark, release, scratchVector } from '../../core/scratch';
import type { Matrix, MatrixOperand, Vector } from '../../core/views';
import { copyVector } from '../../kernels/copy';
import { skipsEmpty } from '../qr/arguments';
import { geqrf } from '../qr/geqrf';
import { forEachBlock } from '../qr/method/blocks';
import { TRIANGLES, factoredColumns } from './arguments';

/** A = Q R, with as many reflectors in a block as T has rows. */
export function geqrt(a: Matrix, t: Matrix): void {
  const start = mark();
  const tau = scratchVector(t.cols);
  geqrf(a, tau);
  formTriangles(a, tau, t);
  release(start);
}

export function formTriangles(a: MatrixOperand, tau: Vector, t: Matrix): void {
  if (t.rows === 1) return copyVector(tau, t.row(0));
  forEachBlock(t.cols, t.rows, true, (j, end) => {
    lacpy('U', larft(a.block(j, j, a.rows - j, end - j), tau.from(j)).t, t.from(0, j));
  });
}

routine(
  { s: 'sgeqrt', d: 'dgeqrt', c: 'cgeqrt', z: 'zgeqrt' },
  'Factors A = Q R, with Q as blocks of reflectors in compact WY form.',
)
  .remarks('R and the reflectors are those of geqrf. gemqrt applies Q.')
  .with(dimensions)
  .integer('nb', 'Reflectors in a block.')
  .require('nb', ({ m, n, nb }) => nb >= 1 && (nb <= Math.min(m, n) || m === 0 || n === 0), 'between 1 and min(m, n)')
  .with(factoredColumns)
  .matrix('t', 'ldt', 'out', ({ m, n, nb }) => [nb, Math.min(m, n)], TRIANGLES)
  .workspace('work')
  .info()
  .with(skipsEmpty)
  .runs(({ a, t }) => geqrt(a, t));
