import { fragment, routine } from '../../core/routine';
import { ONE, type Scalar, isZero } from '../../core/scalar';
import { TINY_MATRIX } from '../../core/tuning';
import type { Matrix, Vector, VectorOperand } from '../../core/views';
import { addSparseOuterProduct, hasZero } from '../../kernels/band';
import { addOuterProduct } from '../../kernels/matrix-vector';
import { onSimd } from '../../kernels/simd';
import { paysToStream, updateStreamed } from './method/streamed';

/** A += alpha x y^T. The faster kernel would not skip the column of a zero in y, as the reference does. */
function ger(alpha: Scalar, x: Vector, y: VectorOperand, a: Matrix): void {
  const suitsSimd = a.rows * a.cols > TINY_MATRIX && (onSimd(a) || paysToStream(a)) && !hasZero(y);
  if (suitsSimd && onSimd(a)) addOuterProduct(alpha, x, y, a);
  else if (!(suitsSimd && updateStreamed(alpha, x, y, ONE, a))) addSparseOuterProduct(alpha, x, y, a);
}

const outerProduct = fragment()
  .size('m', 'Rows of A.')
  .size('n', 'Columns of A.')
  .scalar('alpha', 'The factor on the update. With 0, no array is referenced.')
  .strided('x', 'incx', 'in', ({ m }) => m, 'x.')
  .require('incx', ({ incx }) => incx !== 0, 'other than 0')
  .strided('y', 'incy', 'in', ({ n }) => n, 'y.')
  .require('incy', ({ incy }) => incy !== 0, 'other than 0')
  .matrix('a', 'lda', 'inout', ({ m, n }) => [m, n], 'A; afterwards the sum.')
  .skips(({ m, n, alpha }) => m === 0 || n === 0 || isZero(alpha))
  .inArena('a');

routine({ s: 'sger', d: 'dger', c: 'cgeru', z: 'zgeru' }, 'Adds alpha x y^T to A.')
  .with(outerProduct)
  .runs(({ alpha, x, y, a }) => ger(alpha, x, y, a));

routine({ c: 'cgerc', z: 'zgerc' }, 'Adds alpha x y^H to A.')
  .with(outerProduct)
  .runs(({ alpha, x, y, a }) => ger(alpha, x, y.conjugate(), a));
