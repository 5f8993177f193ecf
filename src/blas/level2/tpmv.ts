import { packedTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { multiplyByTriangle } from '../../kernels/triangular-vector';
import { packedTriangular } from './arguments';

routine({ s: 'stpmv', d: 'dtpmv', c: 'ctpmv', z: 'ztpmv' }, 'The product x = op(A) x for a packed triangular A.')
  .with(packedTriangular)
  .runs(({ uplo, trans, diag, n, ap, x }) => multiplyByTriangle(trans, diag, packedTriangle(uplo, n, ap), x));
