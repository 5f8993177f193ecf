import { routine } from '../../core/routine';
import { norm2 } from '../../kernels/norms';

routine({ s: 'snrm2', d: 'dnrm2', c: 'scnrm2', z: 'dznrm2' }, 'The Euclidean norm of x.')
  .count('n', 'Elements of x.')
  .strided('x', 'incx', 'in', ({ n }) => n, 'x.')
  .returns('real', 'The norm, which overflows or underflows only if its true value does.')
  .inArena('x')
  .runs(({ x }) => norm2(x));
