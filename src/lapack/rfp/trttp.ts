import { storedTriangle } from '../../core/arguments';
import { fullTriangle, packedTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { copyBand } from '../../kernels/copy';
import { packedArray } from '../refinement/arguments';
import { TARGET, fullArray } from './arguments';

routine({ s: 'strttp', d: 'dtrttp', c: 'ctrttp', z: 'ztrttp' }, 'Copies a triangle from full to packed storage.')
  .with(storedTriangle)
  .with(fullArray('in'))
  .with(packedArray('ap', 'out', TARGET))
  .info()
  .inPlace()
  .runs(({ uplo, n, a, ap }) => copyBand(fullTriangle(uplo, a), packedTriangle(uplo, n, ap)));
