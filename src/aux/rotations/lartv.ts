import { routine } from '../../core/routine';
import { add, conj, mul, mulReal, sub } from '../../core/scalar';
import type { RealVector, Vector } from '../../core/views';
import { elementPairs, givenRotations } from './arguments';

function lartv(x: Vector, y: Vector, c: RealVector, s: Vector): void {
  for (let i = 0; i < x.length; i++) {
    const first = x.get(i);
    const second = y.get(i);
    x.set(i, add(mulReal(first, c.get(i)), mul(s.get(i), second)));
    y.set(i, sub(mulReal(second, c.get(i)), mul(conj(s.get(i)), first)));
  }
}

routine(
  { s: 'slartv', d: 'dlartv', c: 'clartv', z: 'zlartv' },
  'Applies a rotation of its own to each pair (x(i), y(i)).',
)
  .with(elementPairs('x; afterwards c x + s y.', 'y; afterwards c y - conj(s) x.'))
  .with(givenRotations)
  .runs(({ x, y, c, s }) => lartv(x, y, c, s));
