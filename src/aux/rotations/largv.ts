import { routine } from '../../core/routine';
import { COMPLEX, abs, mulReal, re } from '../../core/scalar';
import type { RealVector, Vector } from '../../core/views';
import { lartg } from '../../kernels/rotation';
import { elementPairs } from './arguments';

function largv(x: Vector, y: Vector, cosines: RealVector): void {
  for (let i = 0; i < x.length; i++) {
    const { c, s, r } = lartg(x.get(i), y.get(i));
    const sign = !COMPLEX && abs(x.get(i)) <= abs(y.get(i)) && re(s) < 0 ? -1 : 1;
    cosines.set(i, sign * c);
    x.set(i, COMPLEX ? r : mulReal(r, sign));
    y.set(i, COMPLEX ? s : mulReal(s, sign));
  }
}

routine(
  { s: 'slargv', d: 'dlargv', c: 'clargv', z: 'zlargv' },
  'Makes for each pair (x(i), y(i)) the rotation [c s; -conj(s) c] that maps it to (r, 0).',
)
  .remarks(COMPLEX ? 'r has the phase of x.' : 'r has the sign of the larger of x and y in magnitude.')
  .with(elementPairs('x; afterwards r.', 'y; afterwards the sines.'))
  .realVector('c', 'out', 'later', 'The cosines.', { step: 'incc' })
  .integer('incc', 'The step between the elements of c.')
  .require('incc', ({ n, incc }) => incc > 0 || n <= 1, 'positive')
  .length('c', ({ n }) => n)
  .inPlace()
  .runs(({ x, y, c }) => largv(x, y, c));
