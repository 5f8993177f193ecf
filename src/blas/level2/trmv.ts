import { fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { multiplyInBand } from '../../kernels/band';
import { fullTriangular } from './arguments';

routine({ s: 'strmv', d: 'dtrmv', c: 'ctrmv', z: 'ztrmv' }, 'The product x = op(A) x for a triangular A.')
  .with(fullTriangular)
  .inArena('a')
  .runs(({ uplo, trans, diag, a, x }) => multiplyInBand(trans, diag, fullTriangle(uplo, a), x));
