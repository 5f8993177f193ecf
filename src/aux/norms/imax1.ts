import { routine } from '../../core/routine';
import { indexOfLargestModulus } from '../../kernels/moduli';

routine({ c: 'icmax1', z: 'izmax1' }, 'Finds the element of x with the largest modulus.')
  .count('n', 'Elements of x.')
  .strided('x', 'incx', 'in', ({ n, incx }) => (incx > 0 ? n : 0), 'x, which an increment below 1 makes empty.')
  .spells({ x: ['cx', 'zx'] })
  .returns('integer', 'The index, from 1, of the first such element; 0 if x is empty.')
  .inPlace()
  .runs(({ x }) => indexOfLargestModulus(x) + 1);
