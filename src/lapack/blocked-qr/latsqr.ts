import { dimensions } from '../../core/arguments';
import { routine } from '../../core/routine';
import type { Matrix } from '../../core/views';
import { skipsEmpty, tallShape } from '../qr/arguments';
import { factorSafely } from '../qr/method/guards';
import { TRIANGLES, blockOfColumns, factoredColumns } from './arguments';
import { geqrt } from './geqrt';
import { forEachLaterBlock, rowBlockCount } from './method/row-blocks';
import { factorStacked } from './tpqrt';

/** The sequential TSQR of Demmel, Grigori, Hoemmen and Langou. */
export function latsqr(a: Matrix, mb: number, t: Matrix): void {
  const n = a.cols;
  if (rowBlockCount(a.rows, n, mb) === 1) return geqrt(a, t);
  factorSafely(a, (columns) => {
    geqrt(columns.sliceRows(0, mb), t.sliceColumns(0, n));
    forEachLaterBlock(a.rows, n, mb, true, (start, end, j) =>
      factorStacked(columns, columns.sliceRows(start, end), 0, t.from(0, j)),
    );
  });
}

routine(
  { s: 'slatsqr', d: 'dlatsqr', c: 'clatsqr', z: 'zlatsqr' },
  'Factors a tall and skinny A = Q R, one block of rows after another.',
)
  .remarks(
    'The first mb rows are factored as by geqrt, and then mb - n rows at a time as by tpqrt. Unless n < mb < m, this is geqrt. lamtsqr applies Q, and orgtsqr (ungtsqr in complex) forms it.',
  )
  .with(dimensions)
  .with(tallShape)
  .integer('mb', 'Rows in a block.')
  .require('mb', ({ mb }) => mb >= 1, 'at least 1')
  .with(blockOfColumns)
  .with(factoredColumns)
  .matrix(
    't',
    'ldt',
    'out',
    ({ m, n, mb, nb }) => [nb, n * rowBlockCount(m, n, mb)],
    `${TRIANGLES} Each block of rows has n columns.`,
  )
  .workspace('work')
  .workSize('lwork', 'work', ({ n, nb }) => Math.max(1, n * nb))
  .info()
  .with(skipsEmpty)
  .runs(({ a, mb, t }) => latsqr(a, mb, t));
