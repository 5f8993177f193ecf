import { bandedTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { multiplyByTriangle } from '../../kernels/triangular-vector';
import { bandedTriangular } from './arguments';

routine({ s: 'stbmv', d: 'dtbmv', c: 'ctbmv', z: 'ztbmv' }, 'The product x = op(A) x for a triangular band matrix A.')
  .with(bandedTriangular)
  .runs(({ uplo, trans, diag, a, x }) => multiplyByTriangle(trans, diag, bandedTriangle(uplo, a), x));
