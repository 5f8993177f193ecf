import { routine } from '../../core/routine';
import { divide, divideReal } from '../../kernels/divide';

routine(
  { s: 'srscl', d: 'drscl', c: 'csrscl', z: 'zdrscl' },
  'Divides x by a real number, also one whose reciprocal is out of range.',
)
  .count('n', 'Elements of x.')
  .real('sa', 'The divisor.')
  .strided('sx', 'incx', 'inout', ({ n }) => n, 'x, which an increment below 1 leaves as it is.')
  .skips(({ incx }) => incx <= 0)
  .inPlace()
  .runs(({ sa, sx }) => divideReal(sx, sa));

routine({ c: 'crscl', z: 'zrscl' }, 'Divides x by a complex number, also one whose reciprocal is out of range.')
  .count('n', 'Elements of x.')
  .scalar('a', 'The divisor.')
  .strided('x', 'incx', 'inout', ({ n }) => n, 'x, which an increment below 1 leaves as it is.')
  .skips(({ incx }) => incx <= 0)
  .inPlace()
  .runs(({ a, x }) => divide(x, a));
