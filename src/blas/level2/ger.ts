import { fragment, routine } from '../../core/routine';
import { isZero } from '../../core/scalar';
import { addOuterProduct } from '../../kernels/matrix-vector';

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
  .inPlace();

routine({ s: 'sger', d: 'dger', c: 'cgeru', z: 'zgeru' }, 'Adds alpha x y^T to A.')
  .with(outerProduct)
  .runs(({ alpha, x, y, a }) => addOuterProduct(alpha, x, y, a));

routine({ c: 'cgerc', z: 'zgerc' }, 'Adds alpha x y^H to A.')
  .with(outerProduct)
  .runs(({ alpha, x, y, a }) => addOuterProduct(alpha, x, y.conjugate(), a));
