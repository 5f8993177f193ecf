import { routine } from '../../core/routine';
import type { Matrix } from '../../core/views';
import { clone } from '../../kernels/copy';
import { onAdjoint } from '../qr/method/mirrors';
import { TRIANGLES, blockOfRows, pentagon, triangleBesidePentagon } from './arguments';
import { copyPentagon } from './method/pentagon';
import { tpqrt } from './tpqrt';

export function tplqt(a: Matrix, b: Matrix, l: number, t: Matrix): void {
  onAdjoint(a, (upper) => {
    const columns = clone(b.adjoint());
    tpqrt(upper, columns, l, t);
    copyPentagon(columns.conjugate(), b.transposed(), l);
  });
}

routine(
  { s: 'stplqt', d: 'dtplqt', c: 'ctplqt', z: 'ztplqt' },
  'Factors a triangle A beside a pentagon B as L Q, with Q as blocks of reflectors in compact WY form.',
)
  .remarks('This updates the L of an LQ factorization for further columns B. tpmlqt applies Q.')
  .with(pentagon)
  .with(blockOfRows)
  .with(triangleBesidePentagon)
  .matrix('t', 'ldt', 'out', ({ m, mb }) => [mb, m], TRIANGLES)
  .workspace('work')
  .info()
  .runs(({ a, b, l, t }) => tplqt(a, b, l, t));
