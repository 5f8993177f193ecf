import { lacpy } from '../../aux/storage/lacpy';
import { packed, storedTriangle, triangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import { SOURCE, TARGET } from './arguments';

routine({ s: 'strttp', d: 'dtrttp', c: 'ctrttp', z: 'ztrttp' }, 'Copies a triangle from full to packed storage.')
  .with(storedTriangle)
  .with(triangle('a', 'in', SOURCE))
  .with(packed('ap', 'out', TARGET))
  .info()
  .runs(({ uplo, a, ap }) => lacpy(uplo, a, ap));
