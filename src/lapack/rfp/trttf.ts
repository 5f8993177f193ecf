import { lacpy } from '../../aux/storage/lacpy';
import { triangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import { SOURCE, TARGET, rectangle, storedRectangle } from './arguments';

routine({ s: 'strttf', d: 'dtrttf', c: 'ctrttf', z: 'ztrttf' }, 'Copies a triangle from full to RFP storage.')
  .with(storedRectangle)
  .with(triangle('a', 'in', SOURCE))
  .with(rectangle('arf', 'out', TARGET))
  .info()
  .runs(({ uplo, a, arf }) => lacpy(uplo, a, arf));
