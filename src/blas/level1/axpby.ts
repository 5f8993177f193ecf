import { routine } from '../../core/routine';
import { isZero } from '../../core/scalar';
import { combine } from '../../kernels/level1';

routine({ s: 'saxpby', d: 'daxpby', c: 'caxpby', z: 'zaxpby' }, 'The combination y = alpha x + beta y.')
  .count('n', 'Elements of x and y.')
  .scalar('alpha', 'The factor on x. With 0, x is not referenced.')
  .strided('x', 'incx', 'in', ({ n }) => n, 'x.', { used: ({ alpha }) => !isZero(alpha) })
  .scalar('beta', 'The factor on y. With 0, y is not read.')
  .strided('y', 'incy', 'inout', ({ n }) => n, 'y; afterwards the result.', {
    reads: ({ beta }) => !isZero(beta),
    whole: true,
  })
  .spells({
    alpha: ['sa', 'da', 'ca', 'za'],
    x: ['sx', 'dx', 'cx', 'zx'],
    beta: ['sb', 'db', 'cb', 'zb'],
    y: ['sy', 'dy', 'cy', 'zy'],
  })
  .inArena('x', 'y')
  .runs(({ alpha, x, beta, y }) => combine(alpha, x, beta, y));
