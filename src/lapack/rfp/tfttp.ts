import { lacpy } from '../../aux/storage/lacpy';
import { packed } from '../../core/arguments';
import { routine } from '../../core/routine';
import { SOURCE, TARGET, rectangle, storedRectangle } from './arguments';

routine({ s: 'stfttp', d: 'dtfttp', c: 'ctfttp', z: 'ztfttp' }, 'Copies a triangle from RFP to packed storage.')
  .with(storedRectangle)
  .with(rectangle('arf', 'in', SOURCE))
  .with(packed('ap', 'out', TARGET))
  .info()
  .runs(({ uplo, arf, ap }) => lacpy(uplo, arf, ap));
