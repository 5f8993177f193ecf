import { fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { addHermitianPair } from '../../kernels/band';
import { rankTwoUpdate } from './arguments';

routine(
  { s: 'ssyr2', d: 'dsyr2', c: 'cher2', z: 'zher2' },
  COMPLEX
    ? 'Adds alpha x y^H + conj(alpha) y x^H to a Hermitian A.'
    : 'Adds alpha x y^T + alpha y x^T to a symmetric A.',
)
  .with(rankTwoUpdate)
  .matrix('a', 'lda', 'inout', ({ n }) => [n, n], 'A; afterwards the sum. Its other triangle is not referenced.', {
    partial: true,
  })
  .inArena('a')
  .runs(({ uplo, alpha, x, y, a }) => addHermitianPair(alpha, x, y, fullTriangle(uplo, a)));
