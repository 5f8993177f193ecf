import { storedTriangle } from '../../core/arguments';
import { packedTriangle } from '../../core/band';
import { fragment, routine } from '../../core/routine';
import { COMPLEX, isZero } from '../../core/scalar';
import { hermitianProduct } from './arguments';
import { symv } from './symv';

const packedProduct = fragment()
  .with(storedTriangle)
  .scalar('alpha', 'The factor on the product. With 0, A and x are not referenced.')
  .vector('ap', 'in', ({ n }) => (n * (n + 1)) / 2, 'The triangle of A, column after column.', {
    used: ({ alpha }) => !isZero(alpha),
  })
  .with(hermitianProduct);

routine(
  { s: 'sspmv', d: 'dspmv', c: 'chpmv', z: 'zhpmv' },
  COMPLEX
    ? 'The product y = alpha A x + beta y for a packed Hermitian A.'
    : 'The product y = alpha A x + beta y for a packed symmetric A.',
)
  .with(packedProduct)
  .inArena('ap')
  .runs(({ uplo, alpha, n, ap, x, beta, y }) => symv(alpha, packedTriangle(uplo, n, ap), x, beta, y));

routine({ c: 'cspmv', z: 'zspmv' }, 'The product y = alpha A x + beta y for a packed complex symmetric A.')
  .with(packedProduct)
  .inArena('ap')
  .runs(({ uplo, alpha, n, ap, x, beta, y }) => symv(alpha, packedTriangle(uplo, n, ap), x, beta, y, false));
