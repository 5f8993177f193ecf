import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { iamax } from '../../kernels/level1';

routine(
  { s: 'isamax', d: 'idamax', c: 'icamax', z: 'izamax' },
  COMPLEX
    ? 'Finds the element of x with the largest |re| + |im|.'
    : 'Finds the element of x with the largest magnitude.',
)
  .count('n', 'Elements of x.')
  .strided('x', 'incx', 'in', ({ n, incx }) => (incx > 0 ? n : 0), 'x, which an increment below 1 makes empty.')
  .spells({ x: ['sx', 'dx', 'x', 'x'] })
  .returns('integer', 'The index, from 1, of the first such element; 0 if x is empty.')
  .inArena('x')
  .runs(({ x }) => iamax(x) + 1);
