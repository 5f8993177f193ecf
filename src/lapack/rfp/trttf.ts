import { fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { copyRfp } from '../../kernels/rfp';
import { fullArray, rfpArray, storedRectangle } from './arguments';

routine({ s: 'strttf', d: 'dtrttf', c: 'ctrttf', z: 'ztrttf' }, 'Copies a triangle from full to RFP storage.')
  .with(storedRectangle)
  .with(fullArray('in'))
  .with(rfpArray('out'))
  .info()
  .inPlace()
  .runs(({ transr, uplo, a, arf }) => copyRfp(true, uplo, transr, fullTriangle(uplo, a), arf));
