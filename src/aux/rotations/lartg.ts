import { routine } from '../../core/routine';
import { lartg } from '../../kernels/rotation';

export { type Rotation, lartg } from '../../kernels/rotation';

routine(
  { s: 'slartg', d: 'dlartg', c: 'clartg', z: 'zlartg' },
  'Makes the plane rotation [c s; -conj(s) c] that maps (f, g) to (r, 0).',
)
  .scalar('f', 'The element to keep.')
  .scalar('g', 'The element to annihilate.')
  .output('c', 'real', 'The cosine, never negative.')
  .output('s', 'scalar', 'The sine.')
  .output('r', 'scalar', 'The norm of (f, g), with the sign or phase of f.')
  .inPlace()
  .runs(({ f, g }) => lartg(f, g));
