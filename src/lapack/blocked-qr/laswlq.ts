import { dimensions } from '../../core/arguments';
import { routine } from '../../core/routine';
import { skipsEmpty, wideShape } from '../qr/arguments';
import { onAdjoint } from '../qr/method/mirrors';
import { TRIANGLES, blockOfRows, factoredRows } from './arguments';
import { latsqr } from './latsqr';
import { rowBlockCount } from './method/row-blocks';

routine(
  { s: 'slaswlq', d: 'dlaswlq', c: 'claswlq', z: 'zlaswlq' },
  'Factors a short and wide A = L Q, one block of columns after another.',
)
  .remarks(
    'The first nb columns are factored as by gelqt, and then nb - m columns at a time as by tplqt. Unless m < nb < n, this is gelqt. lamswlq applies Q.',
  )
  .with(dimensions)
  .with(wideShape)
  .with(blockOfRows)
  .size('nb', 'Columns in a block.')
  .with(factoredRows)
  .matrix(
    't',
    'ldt',
    'out',
    ({ m, n, mb, nb }) => [mb, m * rowBlockCount(n, m, nb)],
    `${TRIANGLES} Each block of columns has m columns.`,
  )
  .workspace('work')
  .workSize('lwork', 'work', ({ m, mb }) => Math.max(1, m * mb))
  .info()
  .with(skipsEmpty)
  .runs(({ a, nb, t }) => onAdjoint(a, (columns) => latsqr(columns, nb, t)));
