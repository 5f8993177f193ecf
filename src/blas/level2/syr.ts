import { fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { addRankOne } from '../../kernels/hermitian';
import { rankOneUpdate } from './arguments';

routine(
  { s: 'ssyr', d: 'dsyr', c: 'cher', z: 'zher' },
  COMPLEX ? 'Adds alpha x x^H to a Hermitian A.' : 'Adds alpha x x^T to a symmetric A.',
)
  .with(rankOneUpdate)
  .matrix('a', 'lda', 'inout', ({ n }) => [n, n], 'A; afterwards the sum. Its other triangle is not referenced.', {
    partial: true,
  })
  .runs(({ uplo, alpha, x, a }) => addRankOne(alpha, x, fullTriangle(uplo, a)));
