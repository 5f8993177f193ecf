import { routine } from '../../core/routine';
import { tallBlocks } from './arguments';
import { orgtsqr } from './orgtsqr';

routine(
  { s: 'sorgtsqr_row', d: 'dorgtsqr_row', c: 'cungtsqr_row', z: 'zungtsqr_row' },
  'Forms the first n columns of the Q of latsqr, like orgtsqr with less workspace.',
)
  .with(tallBlocks)
  .workSize('lwork', 'work', () => 1, { asks: ({ n, nb }) => Math.min(nb, n) * n })
  .info()
  .runs(({ a, mb, t }) => orgtsqr(a, mb, t));
