import { packedTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { addHermitianPair } from '../../kernels/band';
import { rankTwoUpdate } from './arguments';

routine(
  { s: 'sspr2', d: 'dspr2', c: 'chpr2', z: 'zhpr2' },
  COMPLEX
    ? 'Adds alpha x y^H + conj(alpha) y x^H to a packed Hermitian A.'
    : 'Adds alpha x y^T + alpha y x^T to a packed symmetric A.',
)
  .with(rankTwoUpdate)
  .vector('ap', 'inout', ({ n }) => (n * (n + 1)) / 2, 'The triangle of A, column after column; afterwards the sum.')
  .inArena('ap')
  .runs(({ uplo, alpha, x, y, n, ap }) => addHermitianPair(alpha, x, y, packedTriangle(uplo, n, ap)));
