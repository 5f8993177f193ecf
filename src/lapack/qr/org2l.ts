import { routine } from '../../core/routine';
import { byColumns } from '../../kernels/copy';
import { formedColumns } from './arguments';
import { org2r } from './org2r';

routine(
  { s: 'sorg2l', d: 'dorg2l', c: 'cung2l', z: 'zung2l' },
  'Forms the last n columns of the Q of geqlf, unblocked.',
)
  .with(formedColumns)
  .info()
  .runs(({ a, tau }) => byColumns(a.reversed(), (q) => org2r(q, tau.reversed())));
