import { routine } from '../../core/routine';
import { blockedReflectors, formedColumns, formedColumnsWork } from './arguments';
import { orgqr } from './orgqr';

routine(
  { s: 'sorgql', d: 'dorgql', c: 'cungql', z: 'zungql' },
  'Forms the last n columns of the Q of geqlf, whose reflectors are in the last k columns of A.',
)
  .with(formedColumns)
  .with(formedColumnsWork)
  .info()
  .with(blockedReflectors)
  .runs(({ a, tau }) => orgqr(a.reversed(), tau.reversed()));
