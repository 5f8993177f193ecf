import { fullTriangle } from '../../core/band';
import { fragment, routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { addHermitianSquare, addSymmetricSquare } from '../../kernels/band';
import { rankOneUpdate, symmetricRankOneUpdate } from './arguments';

const updatedMatrix = fragment<{ n: number }>().matrix(
  'a',
  'lda',
  'inout',
  ({ n }) => [n, n],
  'A; afterwards the sum. Its other triangle is not referenced.',
  {
    partial: true,
  },
);

routine(
  { s: 'ssyr', d: 'dsyr', c: 'cher', z: 'zher' },
  COMPLEX ? 'Adds alpha x x^H to a Hermitian A.' : 'Adds alpha x x^T to a symmetric A.',
)
  .with(rankOneUpdate)
  .with(updatedMatrix)
  .inArena('a')
  .runs(({ uplo, alpha, x, a }) => addHermitianSquare(alpha, x, fullTriangle(uplo, a)));

routine({ c: 'csyr', z: 'zsyr' }, 'Adds alpha x x^T to a complex symmetric A.')
  .with(symmetricRankOneUpdate)
  .with(updatedMatrix)
  .inArena('a')
  .runs(({ uplo, alpha, x, a }) => addSymmetricSquare(alpha, x, fullTriangle(uplo, a)));
