import { bandedTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { COMPLEX, isZero } from '../../core/scalar';
import { hermitianProduct } from './arguments';
import { storedTriangle } from '../../core/arguments';
import { symv } from './symv';

routine(
  { s: 'ssbmv', d: 'dsbmv', c: 'chbmv', z: 'zhbmv' },
  COMPLEX
    ? 'The product y = alpha A x + beta y for a Hermitian band matrix A.'
    : 'The product y = alpha A x + beta y for a symmetric band matrix A.',
)
  .with(storedTriangle)
  .size('k', 'Diagonals of A on each side of the main one.')
  .scalar('alpha', 'The factor on the product. With 0, A and x are not referenced.')
  .matrix('a', 'lda', 'in', ({ n, k }) => [k + 1, n], "A(i,j) in row k+1+i-j ('U') or 1+i-j ('L') of column j.", {
    used: ({ alpha }) => !isZero(alpha),
  })
  .with(hermitianProduct)
  .inArena('a')
  .runs(({ uplo, alpha, a, x, beta, y }) => symv(alpha, bandedTriangle(uplo, a), x, beta, y));
