import { bandedTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { substituteInBand } from '../../kernels/band';
import { bandedTriangular } from './arguments';

routine(
  { s: 'stbsv', d: 'dtbsv', c: 'ctbsv', z: 'ztbsv' },
  'Solves op(A) y = x for a triangular band matrix A, with no test for singularity.',
)
  .with(bandedTriangular)
  .inArena('a')
  .runs(({ uplo, trans, diag, a, x }) => substituteInBand(trans, diag, bandedTriangle(uplo, a), x));
