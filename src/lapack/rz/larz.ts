import { nonzeroIncrement, reflectedMatrix, reflectionShape } from '../../aux/reflectors/arguments';
import { reflectStacked } from '../../aux/reflectors/method/stacked';
import { routine } from '../../core/routine';

routine(
  { s: 'slarz', d: 'dlarz', c: 'clarz', z: 'zlarz' },
  'Applies a reflector of tzrzf, H = I - tau u u^H with u = (1, 0, ..., 0, v), to a matrix.',
)
  .with(reflectionShape)
  .count('l', 'The length of v.')
  .require('l', ({ side, m, n, l }) => l < (side === 'L' ? m : n) || m === 0 || n === 0, 'less than the order of H')
  .strided('v', 'incv', 'in', ({ l }) => l, 'v.')
  .with(nonzeroIncrement)
  .with(reflectedMatrix)
  .sample({ l: 2 })
  .scratch(({ m, n }) => m + n)
  .inPlace()
  .runs(({ side, l, v, tau, c }) => {
    const left = side === 'L' ? c : c.transposed();
    reflectStacked(tau, side === 'L' ? v : v.conjugate(), left.row(0), left.from(left.rows - l, 0));
  });
