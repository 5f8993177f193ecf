import { bandedTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { multiplyInBand } from '../../kernels/band';
import { bandedTriangular } from './arguments';

routine({ s: 'stbmv', d: 'dtbmv', c: 'ctbmv', z: 'ztbmv' }, 'The product x = op(A) x for a triangular band matrix A.')
  .with(bandedTriangular)
  .inArena('a')
  .runs(({ uplo, trans, diag, a, x }) => multiplyInBand(trans, diag, bandedTriangle(uplo, a), x));
