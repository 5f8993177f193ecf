import { routine } from '../../core/routine';
import { sumOfModuli } from '../../kernels/moduli';

routine({ c: 'scsum1', z: 'dzsum1' }, 'The 1-norm of a complex vector.')
  .count('n', 'Elements of x.')
  .strided('cx', 'incx', 'in', ({ n, incx }) => (incx > 0 ? n : 0), 'x, which an increment below 1 makes empty.')
  .returns('real', 'The sum of the moduli |x(i)|.')
  .inPlace()
  .runs(({ cx }) => sumOfModuli(cx));
