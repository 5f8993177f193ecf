import { hypot } from '../../core/floats';
import { routine } from '../../core/routine';

routine({ s: 'slapy3', d: 'dlapy3' }, 'The length of (x, y, z), without needless overflow or underflow.')
  .real('x', 'x.')
  .real('y', 'y.')
  .real('z', 'z.')
  .returns('real', 'sqrt(x^2 + y^2 + z^2); NaN if any of them is.')
  .inPlace()
  .runs(({ x, y, z }) => hypot(hypot(x, y), z));
