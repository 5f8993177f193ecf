import { lacpy } from '../../aux/storage/lacpy';
import { packed } from '../../core/arguments';
import { routine } from '../../core/routine';
import { SOURCE, TARGET, rectangle, storedRectangle } from './arguments';

routine({ s: 'stpttf', d: 'dtpttf', c: 'ctpttf', z: 'ztpttf' }, 'Copies a triangle from packed to RFP storage.')
  .with(storedRectangle)
  .with(packed('ap', 'in', SOURCE))
  .with(rectangle('arf', 'out', TARGET))
  .info()
  .runs(({ uplo, ap, arf }) => lacpy(uplo, ap, arf));
