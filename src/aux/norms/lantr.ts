import { routine } from '../../core/routine';
import { diagonalsOf } from '../../kernels/copy';
import { normResult, triangularFlags } from './arguments';
import { triangularNorm } from './method/band-norms';

routine({ s: 'slantr', d: 'dlantr', c: 'clantr', z: 'zlantr' }, 'A norm of a triangular or trapezoidal matrix.')
  .with(triangularFlags)
  .count('m', 'Rows of A.')
  .count('n', 'Columns of A.')
  .matrix(
    'a',
    'lda',
    'in',
    ({ uplo, m, n }) => [uplo === 'U' ? Math.min(m, n) : m, uplo === 'L' ? Math.min(m, n) : n],
    'A. The rest of the array is not referenced.',
    { lenient: true },
  )
  .workspace('work', 'real')
  .with(normResult)
  .runs(({ norm, uplo, diag, m, n, a }) =>
    triangularNorm(norm, diag, uplo === 'U' ? diagonalsOf(a, 0, n) : diagonalsOf(a, m, 0)),
  );
