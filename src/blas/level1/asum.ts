import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { asum } from '../../kernels/level1';

routine({ s: 'sasum', d: 'dasum', c: 'scasum', z: 'dzasum' }, 'Adds up the magnitudes in x.')
  .count('n', 'Elements of x.')
  .strided('x', 'incx', 'in', ({ n, incx }) => (incx > 0 ? n : 0), 'x, which an increment below 1 makes empty.')
  .spells({ x: ['sx', 'dx', 'cx', 'zx'] })
  .returns('real', COMPLEX ? 'The sum of |re x(i)| + |im x(i)|.' : 'The sum of |x(i)|.')
  .inArena('x')
  .runs(({ x }) => asum(x));
