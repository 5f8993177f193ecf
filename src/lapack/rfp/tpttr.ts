import { lacpy } from '../../aux/storage/lacpy';
import { packed, storedTriangle, triangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import { SOURCE, TARGET } from './arguments';

routine({ s: 'stpttr', d: 'dtpttr', c: 'ctpttr', z: 'ztpttr' }, 'Copies a triangle from packed to full storage.')
  .with(storedTriangle)
  .with(packed('ap', 'in', SOURCE))
  .with(triangle('a', 'out', TARGET))
  .info()
  .runs(({ uplo, ap, a }) => lacpy(uplo, ap, a));
