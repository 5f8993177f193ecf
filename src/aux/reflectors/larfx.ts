import { routine } from '../../core/routine';
import { reflectedMatrix, reflectionShape } from './arguments';
import { reflectFrom } from './larf';

routine(
  { s: 'slarfx', d: 'dlarfx', c: 'clarfx', z: 'zlarfx' },
  'Applies the reflector H = I - tau v v^H to a matrix, like larf with an increment of 1.',
)
  .with(reflectionShape)
  .vector('v', 'in', ({ side, m, n }) => (side === 'L' ? m : n), 'v: m elements on the left, n on the right.')
  .with(reflectedMatrix)
  .runs(({ side, v, tau, c }) => reflectFrom(side, tau, v, c));
