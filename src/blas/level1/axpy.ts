import { routine } from '../../core/routine';
import { isZero } from '../../core/scalar';
import { axpy } from '../../kernels/vector';

routine({ s: 'saxpy', d: 'daxpy', c: 'caxpy', z: 'zaxpy' }, 'Adds a multiple of x to y.')
  .count('n', 'Elements of x and y.')
  .scalar('alpha', 'The factor on x. With 0, neither vector is referenced.')
  .strided('x', 'incx', 'in', ({ n }) => n, 'x.')
  .strided('y', 'incy', 'inout', ({ n }) => n, 'y; afterwards the sum.')
  .spells({ alpha: ['sa', 'da', 'ca', 'za'], x: ['sx', 'dx', 'cx', 'zx'], y: ['sy', 'dy', 'cy', 'zy'] })
  .skips(({ alpha }) => isZero(alpha))
  .inArena('x', 'y')
  .runs(({ alpha, x, y }) => axpy(alpha, x, y));
