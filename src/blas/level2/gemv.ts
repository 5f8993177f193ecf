import { dimensions, operation } from '../../core/arguments';
import { type Band, type Operation, wholeMatrix } from '../../core/band';
import { routine } from '../../core/routine';
import { type Scalar, isZero } from '../../core/scalar';
import { TINY_MATRIX } from '../../core/tuning';
import { type Matrix, type MatrixOperand, type Vector, type VectorOperand, op } from '../../core/views';
import { addBandProduct } from '../../kernels/band';
import { addMatrixTimesVector } from '../../kernels/matrix-vector';
import { generalProduct } from './arguments';
import { applyBetaToVector } from './method/beta';
import { addStreamedProduct, paysToStream } from './method/streamed';

/** y = alpha A x + beta y. */
export function gemv(alpha: Scalar, a: MatrixOperand, x: VectorOperand, beta: Scalar, y: Vector): void {
  applyBetaToVector(beta, y);
  if (!isZero(alpha)) addMatrixTimesVector(alpha, a, x, y);
}

/** `gemv` on the caller's arrays. */
export function gemvInPlace(alpha: Scalar, a: MatrixOperand, x: VectorOperand, beta: Scalar, y: Vector): void {
  applyBetaToVector(beta, y);
  if (isZero(alpha) || (paysToStream(a) && addStreamedProduct(alpha, a, x, y))) return;
  addMatrixTimesVector(alpha, a, x, y);
}

/** A short call goes to its loop by the shortest way. */
function anyGemv(alpha: Scalar, trans: 'N' | 'T' | 'C', a: Matrix, x: Vector, beta: Scalar, y: Vector): void {
  if (a.rows * a.cols <= TINY_MATRIX) gbmv(alpha, trans, wholeMatrix(a), x, beta, y);
  else gemvInPlace(alpha, op(trans, a), x, beta, y);
}

/** y = alpha op(A) x + beta y. */
export function gbmv(alpha: Scalar, operation: Operation, a: Band, x: Vector, beta: Scalar, y: Vector): void {
  applyBetaToVector(beta, y);
  if (!isZero(alpha)) addBandProduct(alpha, operation, a, x, y);
}

routine({ s: 'sgemv', d: 'dgemv', c: 'cgemv', z: 'zgemv' }, 'The matrix-vector product y = alpha op(A) x + beta y.')
  .with(operation)
  .with(dimensions)
  .scalar('alpha', 'The factor on the product. With 0, A and x are not referenced.')
  .matrix('a', 'lda', 'in', ({ m, n }) => [m, n], 'A.', { used: ({ alpha }) => !isZero(alpha) })
  .with(generalProduct)
  .inArena('a')
  .runs(({ trans, alpha, a, x, beta, y }) => anyGemv(alpha, trans, a, x, beta, y));
