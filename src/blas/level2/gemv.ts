import { dimensions, operation } from '../../core/arguments';
import { type Band, type Operation, wholeMatrix } from '../../core/band';
import { routine } from '../../core/routine';
import { type Scalar, ZERO, isOne, isZero } from '../../core/scalar';
import type { MatrixOperand, Vector, VectorOperand } from '../../core/views';
import { addBandTimesVector } from '../../kernels/band-product';
import { fillVector } from '../../kernels/copy';
import { addMatrixTimesVector } from '../../kernels/matrix-vector';
import { scale } from '../../kernels/vector';
import { generalProduct } from './arguments';

/** y = beta y, where beta = 0 clears whatever y held. */
export function applyBetaToVector(beta: Scalar, y: Vector): void {
  if (isZero(beta)) fillVector(y, ZERO);
  else if (!isOne(beta)) scale(beta, y);
}

/** y = alpha A x + beta y. */
export function gemv(alpha: Scalar, a: MatrixOperand, x: VectorOperand, beta: Scalar, y: Vector): void {
  applyBetaToVector(beta, y);
  if (!isZero(alpha)) addMatrixTimesVector(alpha, a, x, y);
}

/** y = alpha op(A) x + beta y, in JavaScript. */
export function gbmv(alpha: Scalar, operation: Operation, a: Band, x: Vector, beta: Scalar, y: Vector): void {
  applyBetaToVector(beta, y);
  if (!isZero(alpha)) addBandTimesVector(alpha, operation, a, x, y);
}

routine({ s: 'sgemv', d: 'dgemv', c: 'cgemv', z: 'zgemv' }, 'The matrix-vector product y = alpha op(A) x + beta y.')
  .with(operation)
  .with(dimensions)
  .scalar('alpha', 'The factor on the product. With 0, A and x are not referenced.')
  .matrix('a', 'lda', 'in', ({ m, n }) => [m, n], 'A.', { used: ({ alpha }) => !isZero(alpha) })
  .with(generalProduct)
  .runs(({ trans, alpha, a, x, beta, y }) => gbmv(alpha, trans, wholeMatrix(a), x, beta, y));
