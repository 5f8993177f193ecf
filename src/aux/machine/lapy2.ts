import { hypot } from '../../core/floats';
import { routine } from '../../core/routine';

routine({ s: 'slapy2', d: 'dlapy2' }, 'The length of (x, y), without needless overflow or underflow.')
  .real('x', 'x.')
  .real('y', 'y.')
  .returns('real', 'sqrt(x^2 + y^2); NaN if either is.')
  .inPlace()
  .runs(({ x, y }) => hypot(x, y));
