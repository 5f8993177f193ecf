import { routine } from '../../core/routine';
import { copyVector } from '../../kernels/copy';

routine({ c: 'clacgv', z: 'zlacgv' }, 'Conjugates a vector.')
  .count('n', 'Elements of x.')
  .strided('x', 'incx', 'inout', ({ n }) => n, 'x; afterwards its conjugate.')
  .inPlace()
  .runs(({ x }) => copyVector(x.conjugate(), x));
