import { routine } from '../../core/routine';
import { copyVector } from '../../kernels/copy';

routine({ s: 'scopy', d: 'dcopy', c: 'ccopy', z: 'zcopy' }, 'Copies x to y.')
  .count('n', 'Elements of x and y.')
  .strided('x', 'incx', 'in', ({ n }) => n, 'x. With an increment of 0, its one element fills y.')
  .strided('y', 'incy', 'out', ({ n }) => n, 'The copy.')
  .spells({ x: ['sx', 'dx', 'cx', 'zx'], y: ['sy', 'dy', 'cy', 'zy'] })
  .inArena('x', 'y')
  .runs(({ x, y }) => copyVector(x, y));
