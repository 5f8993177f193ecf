import { fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { solveWithTriangle } from '../../kernels/triangular-vector';
import { fullTriangular } from './arguments';

routine(
  { s: 'strsv', d: 'dtrsv', c: 'ctrsv', z: 'ztrsv' },
  'Solves op(A) y = x for a triangular A, with no test for singularity.',
)
  .with(fullTriangular)
  .runs(({ uplo, trans, diag, a, x }) => solveWithTriangle(trans, diag, fullTriangle(uplo, a), x));
