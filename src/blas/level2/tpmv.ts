import { packedTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { multiplyInBand } from '../../kernels/band';
import { packedTriangular } from './arguments';

routine({ s: 'stpmv', d: 'dtpmv', c: 'ctpmv', z: 'ztpmv' }, 'The product x = op(A) x for a packed triangular A.')
  .with(packedTriangular)
  .inArena('ap')
  .runs(({ uplo, trans, diag, n, ap, x }) => multiplyInBand(trans, diag, packedTriangle(uplo, n, ap), x));
