import { packedTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { substituteInBand } from '../../kernels/band';
import { packedTriangular } from './arguments';

routine(
  { s: 'stpsv', d: 'dtpsv', c: 'ctpsv', z: 'ztpsv' },
  'Solves op(A) y = x for a packed triangular A, with no test for singularity.',
)
  .with(packedTriangular)
  .inArena('ap')
  .runs(({ uplo, trans, diag, n, ap, x }) => substituteInBand(trans, diag, packedTriangle(uplo, n, ap), x));
