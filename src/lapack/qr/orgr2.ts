import { routine } from '../../core/routine';
import { formedRows } from './arguments';
import { orgl2 } from './orgl2';

routine({ s: 'sorgr2', d: 'dorgr2', c: 'cungr2', z: 'zungr2' }, 'Forms the last m rows of the Q of gerqf, unblocked.')
  .with(formedRows)
  .info()
  .runs(({ a, tau }) => orgl2(a.reversed(), tau.reversed()));
