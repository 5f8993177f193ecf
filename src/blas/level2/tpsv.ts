import { packedTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { solveWithTriangle } from '../../kernels/triangular-vector';
import { packedTriangular } from './arguments';

routine(
  { s: 'stpsv', d: 'dtpsv', c: 'ctpsv', z: 'ztpsv' },
  'Solves op(A) y = x for a packed triangular A, with no test for singularity.',
)
  .with(packedTriangular)
  .runs(({ uplo, trans, diag, n, ap, x }) => solveWithTriangle(trans, diag, packedTriangle(uplo, n, ap), x));
