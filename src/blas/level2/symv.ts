import { type Band, fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { COMPLEX, type Scalar, isZero } from '../../core/scalar';
import type { Vector } from '../../core/views';
import { addHermitianTimesVector } from '../../kernels/hermitian';
import { applyBetaToVector } from './gemv';
import { hermitianProduct } from './arguments';
import { storedTriangle } from '../../core/arguments';

/** y = alpha A x + beta y, for the Hermitian matrix of which `a` is a triangle. */
export function symv(alpha: Scalar, a: Band, x: Vector, beta: Scalar, y: Vector): void {
  applyBetaToVector(beta, y);
  if (!isZero(alpha)) addHermitianTimesVector(alpha, a, x, y);
}

routine(
  { s: 'ssymv', d: 'dsymv', c: 'chemv', z: 'zhemv' },
  COMPLEX
    ? 'The product y = alpha A x + beta y for a Hermitian A.'
    : 'The product y = alpha A x + beta y for a symmetric A.',
)
  .with(storedTriangle)
  .scalar('alpha', 'The factor on the product. With 0, A and x are not referenced.')
  .matrix('a', 'lda', 'in', ({ n }) => [n, n], 'A. Its other triangle is not referenced.', {
    used: ({ alpha }) => !isZero(alpha),
  })
  .with(hermitianProduct)
  .runs(({ uplo, alpha, a, x, beta, y }) => symv(alpha, fullTriangle(uplo, a), x, beta, y));
