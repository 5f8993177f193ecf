import { fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { substituteInBand } from '../../kernels/band';
import { fullTriangular } from './arguments';

routine(
  { s: 'strsv', d: 'dtrsv', c: 'ctrsv', z: 'ztrsv' },
  'Solves op(A) y = x for a triangular A, with no test for singularity.',
)
  .with(fullTriangular)
  .inArena('a')
  .runs(({ uplo, trans, diag, a, x }) => substituteInBand(trans, diag, fullTriangle(uplo, a), x));
