import { routine } from '../../core/routine';
import { swap } from '../../kernels/vector';

routine({ s: 'sswap', d: 'dswap', c: 'cswap', z: 'zswap' }, 'Exchanges x and y.')
  .count('n', 'Elements of x and y.')
  .strided('x', 'incx', 'inout', ({ n }) => n, 'x; afterwards y.')
  .strided('y', 'incy', 'inout', ({ n }) => n, 'y; afterwards x.')
  .spells({ x: ['sx', 'dx', 'cx', 'zx'], y: ['sy', 'dy', 'cy', 'zy'] })
  .inArena('x', 'y')
  .runs(({ x, y }) => swap(x, y));
