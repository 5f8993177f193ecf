import { fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { multiplyByTriangle } from '../../kernels/triangular-vector';
import { fullTriangular } from './arguments';

routine({ s: 'strmv', d: 'dtrmv', c: 'ctrmv', z: 'ztrmv' }, 'The product x = op(A) x for a triangular A.')
  .with(fullTriangular)
  .runs(({ uplo, trans, diag, a, x }) => multiplyByTriangle(trans, diag, fullTriangle(uplo, a), x));
