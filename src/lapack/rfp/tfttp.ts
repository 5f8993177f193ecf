import { packedTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { copyRfp } from '../../kernels/rfp';
import { packedArray } from '../refinement/arguments';
import { TARGET, rfpArray, storedRectangle } from './arguments';

routine({ s: 'stfttp', d: 'dtfttp', c: 'ctfttp', z: 'ztfttp' }, 'Copies a triangle from RFP to packed storage.')
  .with(storedRectangle)
  .with(rfpArray('in'))
  .with(packedArray('ap', 'out', TARGET))
  .info()
  .inPlace()
  .runs(({ transr, uplo, n, arf, ap }) => copyRfp(false, uplo, transr, packedTriangle(uplo, n, ap), arf));
