import { storedTriangle } from '../../core/arguments';
import { fullTriangle, packedTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { copyBand } from '../../kernels/copy';
import { packedArray } from '../refinement/arguments';
import { SOURCE, fullArray } from './arguments';

routine({ s: 'stpttr', d: 'dtpttr', c: 'ctpttr', z: 'ztpttr' }, 'Copies a triangle from packed to full storage.')
  .with(storedTriangle)
  .with(packedArray('ap', 'in', SOURCE))
  .with(fullArray('out'))
  .info()
  .inPlace()
  .runs(({ uplo, n, ap, a }) => copyBand(packedTriangle(uplo, n, ap), fullTriangle(uplo, a)));
