import { routine } from '../core/routine';
import { type Scalar, ZERO, isOne, isZero } from '../core/scalar';
import { type MatrixOperand, type Vector, type VectorOperand, op } from '../core/views';
import { fillVector } from '../kernels/copy';
import { addMatrixTimesVector } from '../kernels/matrix-vector';
import { scale } from '../kernels/vector';

/** y = alpha A x + beta y, where beta = 0 clears whatever y held. */
export function gemv(alpha: Scalar, a: MatrixOperand, x: VectorOperand, beta: Scalar, y: Vector): void {
  if (isZero(beta)) fillVector(y, ZERO);
  else if (!isOne(beta)) scale(beta, y);
  if (!isZero(alpha)) addMatrixTimesVector(alpha, a, x, y);
}

routine({ s: 'sgemv', d: 'dgemv', c: 'cgemv', z: 'zgemv' }, 'The matrix-vector product y = alpha op(A) x + beta y.')
  .flag('trans', 'NTC', "op(A) is A ('N'), its transpose ('T') or its conjugate transpose ('C').")
  .size('m', 'Rows of A.')
  .size('n', 'Columns of A.')
  .scalar('alpha', 'The factor on the product. With 0, A and x are not referenced.')
  .matrix('a', 'lda', 'in', ({ m, n }) => [m, n], 'A.', { used: ({ alpha }) => !isZero(alpha) })
  .strided('x', 'incx', 'in', ({ trans, m, n }) => (trans === 'N' ? n : m), 'x.', {
    used: ({ alpha }) => !isZero(alpha),
  })
  .require('incx', ({ incx }) => incx !== 0, 'other than 0')
  .scalar('beta', 'The factor on y. With 0, y is not read.')
  .strided('y', 'incy', 'inout', ({ trans, m, n }) => (trans === 'N' ? m : n), 'y; afterwards the result.', {
    reads: ({ beta }) => !isZero(beta),
  })
  .require('incy', ({ incy }) => incy !== 0, 'other than 0')
  .skips(({ m, n, alpha, beta }) => m === 0 || n === 0 || (isZero(alpha) && isOne(beta)))
  .inPlace()
  .runs(({ trans, alpha, a, x, beta, y }) => gemv(alpha, op(trans, a), x, beta, y));
