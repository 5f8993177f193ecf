import { lacpy } from '../../aux/storage/lacpy';
import { triangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import { SOURCE, TARGET, rectangle, storedRectangle } from './arguments';

routine({ s: 'stfttr', d: 'dtfttr', c: 'ctfttr', z: 'ztfttr' }, 'Copies a triangle from RFP to full storage.')
  .with(storedRectangle)
  .with(rectangle('arf', 'in', SOURCE))
  .with(triangle('a', 'out', TARGET))
  .info()
  .runs(({ uplo, arf, a }) => lacpy(uplo, arf, a));
