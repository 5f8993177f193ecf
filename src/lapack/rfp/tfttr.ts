import { fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { copyRfp } from '../../kernels/rfp';
import { fullArray, rfpArray, storedRectangle } from './arguments';

routine({ s: 'stfttr', d: 'dtfttr', c: 'ctfttr', z: 'ztfttr' }, 'Copies a triangle from RFP to full storage.')
  .with(storedRectangle)
  .with(rfpArray('in'))
  .with(fullArray('out'))
  .info()
  .inPlace()
  .runs(({ transr, uplo, arf, a }) => copyRfp(false, uplo, transr, fullTriangle(uplo, a), arf));
