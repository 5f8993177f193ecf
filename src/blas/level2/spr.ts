import { packedTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { addRankOne } from '../../kernels/hermitian';
import { rankOneUpdate } from './arguments';

routine(
  { s: 'sspr', d: 'dspr', c: 'chpr', z: 'zhpr' },
  COMPLEX ? 'Adds alpha x x^H to a packed Hermitian A.' : 'Adds alpha x x^T to a packed symmetric A.',
)
  .with(rankOneUpdate)
  .vector('ap', 'inout', ({ n }) => (n * (n + 1)) / 2, 'The triangle of A, column after column; afterwards the sum.')
  .runs(({ uplo, alpha, x, n, ap }) => addRankOne(alpha, x, packedTriangle(uplo, n, ap)));
