import { packedTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { copyRfp } from '../../kernels/rfp';
import { packedArray } from '../refinement/arguments';
import { SOURCE, rfpArray, storedRectangle } from './arguments';

routine({ s: 'stpttf', d: 'dtpttf', c: 'ctpttf', z: 'ztpttf' }, 'Copies a triangle from packed to RFP storage.')
  .with(storedRectangle)
  .with(packedArray('ap', 'in', SOURCE))
  .with(rfpArray('out'))
  .info()
  .inPlace()
  .runs(({ transr, uplo, n, ap, arf }) => copyRfp(true, uplo, transr, packedTriangle(uplo, n, ap), arf));
