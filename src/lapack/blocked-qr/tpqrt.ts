import { triangularFactor } from '../../aux/reflectors/larft';
import { applyStacked } from '../../aux/reflectors/method/stacked';
import { lacpy } from '../../aux/storage/lacpy';
import { routine } from '../../core/routine';
import { scratchVector } from '../../core/scratch';
import type { Matrix } from '../../core/views';
import { triangularize } from '../qr/geqrf';
import { forEachBlock } from '../qr/method/blocks';
import { factorSafely } from '../qr/method/guards';
import { TRIANGLES, blockOfColumns, pentagon, triangleOverPentagon } from './arguments';
import { onStack, reach } from './method/pentagon';

/**
 * QR of the upper triangle of A over the pentagon B, which has its zeros. In each panel, the rows of A under the
 * diagonal block are zero and take no part; the others are put together and factored as a full matrix.
 */
export function factorStacked(a: Matrix, b: Matrix, l: number, t: Matrix): void {
  forEachBlock(a.cols, t.rows, true, (j, end) => {
    const width = end - j;
    const rows = b.sliceRows(0, reach(b, l, end));
    const v = rows.sliceColumns(j, end);
    const tau = scratchVector(width);
    onStack(a.block(j, j, width, width), v, 0, (panel) => triangularize(panel, tau));
    const block = triangularFactor(v, tau);
    lacpy('U', block, t.from(0, j));
    applyStacked(v, block.adjoint(), a.block(j, end, width, a.cols - end), rows.from(0, end));
  });
}

/** (A; B) = Q (R; 0), with as many reflectors in a block as T has rows. */
export function tpqrt(a: Matrix, b: Matrix, l: number, t: Matrix): void {
  onStack(a, b, l, (stack, bottom) => factorSafely(stack, () => factorStacked(stack, bottom, l, t)));
}

routine(
  { s: 'stpqrt', d: 'dtpqrt', c: 'ctpqrt', z: 'ztpqrt' },
  'Factors a triangle A on top of a pentagon B as Q R, with Q as blocks of reflectors in compact WY form.',
)
  .remarks('This updates the R of a QR factorization for further rows B. tpmqrt applies Q.')
  .with(pentagon)
  .with(blockOfColumns)
  .with(triangleOverPentagon)
  .matrix('t', 'ldt', 'out', ({ n, nb }) => [nb, n], TRIANGLES)
  .workspace('work')
  .info()
  .runs(({ a, b, l, t }) => tpqrt(a, b, l, t));
