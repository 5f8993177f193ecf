import { bandedTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { solveWithTriangle } from '../../kernels/triangular-vector';
import { bandedTriangular } from './arguments';

routine(
  { s: 'stbsv', d: 'dtbsv', c: 'ctbsv', z: 'ztbsv' },
  'Solves op(A) y = x for a triangular band matrix A, with no test for singularity.',
)
  .with(bandedTriangular)
  .runs(({ uplo, trans, diag, a, x }) => solveWithTriangle(trans, diag, bandedTriangle(uplo, a), x));
