import { routine } from '../../core/routine';
import { isOne } from '../../core/scalar';
import { scale, scaleReal } from '../../kernels/vector';

routine({ s: 'sscal', d: 'dscal', c: 'cscal', z: 'zscal' }, 'Multiplies x by a scalar.')
  .count('n', 'Elements of x.')
  .scalar('alpha', 'The factor.')
  .strided('x', 'incx', 'inout', ({ n }) => n, 'x, which an increment below 1 leaves as it is.')
  .spells({ alpha: ['sa', 'da', 'ca', 'za'], x: ['sx', 'dx', 'cx', 'zx'] })
  .skips(({ alpha, incx }) => incx <= 0 || isOne(alpha))
  .inArena('x')
  .runs(({ alpha, x }) => scale(alpha, x));

routine({ c: 'csscal', z: 'zdscal' }, 'Multiplies a complex x by a real number.')
  .count('n', 'Elements of x.')
  .real('alpha', 'The factor.')
  .strided('x', 'incx', 'inout', ({ n }) => n, 'x, which an increment below 1 leaves as it is.')
  .spells({ alpha: ['sa', 'da'], x: ['cx', 'zx'] })
  .skips(({ alpha, incx }) => incx <= 0 || alpha === 1)
  .inArena('x')
  .runs(({ alpha, x }) => scaleReal(alpha, x));
