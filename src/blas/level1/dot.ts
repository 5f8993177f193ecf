import { fragment, routine } from '../../core/routine';
import { dot } from '../../kernels/vector';

const twoVectors = fragment()
  .count('n', 'Elements of x and y.')
  .strided('x', 'incx', 'in', ({ n }) => n, 'x.')
  .strided('y', 'incy', 'in', ({ n }) => n, 'y.')
  .inArena('x', 'y');

routine({ s: 'sdot', d: 'ddot', c: 'cdotu', z: 'zdotu' }, 'The dot product x^T y.')
  .with(twoVectors)
  .spells({ x: ['sx', 'dx', 'cx', 'zx'], y: ['sy', 'dy', 'cy', 'zy'] })
  .returns('scalar', 'The sum of x(i) y(i).')
  .runs(({ x, y }) => dot(x, y));

routine({ c: 'cdotc', z: 'zdotc' }, 'The inner product x^H y.')
  .with(twoVectors)
  .spells({ x: ['cx', 'zx'], y: ['cy', 'zy'] })
  .returns('scalar', 'The sum of conj(x(i)) y(i).')
  .runs(({ x, y }) => dot(x.conjugate(), y));
