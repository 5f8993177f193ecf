import { fragment, routine } from '../../core/routine';
import { rotate, rotateReal } from '../../kernels/vector';

const rotatedPair = fragment()
  .count('n', 'Elements of x and y.')
  .strided('x', 'incx', 'inout', ({ n }) => n, 'x; afterwards c x + s y.')
  .strided('y', 'incy', 'inout', ({ n }) => n, 'y; afterwards c y - conj(s) x.')
  .real('c', 'The cosine.')
  .inArena('x', 'y');

routine({ s: 'srot', d: 'drot', c: 'csrot', z: 'zdrot' }, 'Applies a real plane rotation to x and y.')
  .with(rotatedPair)
  .real('s', 'The sine.')
  .spells({ x: ['sx', 'dx', 'cx', 'zx'], y: ['sy', 'dy', 'cy', 'zy'] })
  .runs(({ x, y, c, s }) => rotateReal(x, y, c, s));

routine({ c: 'crot', z: 'zrot' }, 'Applies a plane rotation with a complex sine to x and y.')
  .with(rotatedPair)
  .scalar('s', 'The sine.')
  .spells({ x: ['cx', 'cx'], y: ['cy', 'cy'] })
  .runs(({ x, y, c, s }) => rotate(x, y, c, s));
