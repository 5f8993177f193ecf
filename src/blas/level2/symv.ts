import { type Band, fullTriangle } from '../../core/band';
import { fragment, routine } from '../../core/routine';
import { COMPLEX, type Scalar, isZero } from '../../core/scalar';
import type { Vector } from '../../core/views';
import { addMirroredProduct } from '../../kernels/band';
import { applyBetaToVector } from './method/beta';
import { hermitianProduct } from './arguments';
import { storedTriangle } from '../../core/arguments';

/** y = alpha A x + beta y, for the Hermitian or else symmetric matrix of which `a` is a triangle. */
export function symv(alpha: Scalar, a: Band, x: Vector, beta: Scalar, y: Vector, isHermitian = true): void {
  applyBetaToVector(beta, y);
  if (!isZero(alpha)) addMirroredProduct(isHermitian, alpha, a, x, y);
}

const fullProduct = fragment()
  .with(storedTriangle)
  .scalar('alpha', 'The factor on the product. With 0, A and x are not referenced.')
  .matrix('a', 'lda', 'in', ({ n }) => [n, n], 'A. Its other triangle is not referenced.', {
    used: ({ alpha }) => !isZero(alpha),
  })
  .with(hermitianProduct);

routine(
  { s: 'ssymv', d: 'dsymv', c: 'chemv', z: 'zhemv' },
  COMPLEX
    ? 'The product y = alpha A x + beta y for a Hermitian A.'
    : 'The product y = alpha A x + beta y for a symmetric A.',
)
  .with(fullProduct)
  .inArena('a')
  .runs(({ uplo, alpha, a, x, beta, y }) => symv(alpha, fullTriangle(uplo, a), x, beta, y));

routine({ c: 'csymv', z: 'zsymv' }, 'The product y = alpha A x + beta y for a complex symmetric A.')
  .with(fullProduct)
  .inArena('a')
  .runs(({ uplo, alpha, a, x, beta, y }) => symv(alpha, fullTriangle(uplo, a), x, beta, y, false));
