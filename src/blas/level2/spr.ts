import { packedTriangle } from '../../core/band';
import { fragment, routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { addHermitianSquare, addSymmetricSquare } from '../../kernels/band';
import { rankOneUpdate, symmetricRankOneUpdate } from './arguments';

const updatedMatrix = fragment<{ n: number }>().vector(
  'ap',
  'inout',
  ({ n }) => (n * (n + 1)) / 2,
  'The triangle of A, column after column; afterwards the sum.',
);

routine(
  { s: 'sspr', d: 'dspr', c: 'chpr', z: 'zhpr' },
  COMPLEX ? 'Adds alpha x x^H to a packed Hermitian A.' : 'Adds alpha x x^T to a packed symmetric A.',
)
  .with(rankOneUpdate)
  .with(updatedMatrix)
  .inArena('ap')
  .runs(({ uplo, alpha, x, n, ap }) => addHermitianSquare(alpha, x, packedTriangle(uplo, n, ap)));

routine({ c: 'cspr', z: 'zspr' }, 'Adds alpha x x^T to a packed complex symmetric A.')
  .with(symmetricRankOneUpdate)
  .with(updatedMatrix)
  .inArena('ap')
  .runs(({ uplo, alpha, x, n, ap }) => addSymmetricSquare(alpha, x, packedTriangle(uplo, n, ap)));
