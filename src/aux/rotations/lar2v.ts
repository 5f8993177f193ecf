import { routine } from '../../core/routine';
import { add, conj, mul, mulReal, re, scalar, sub } from '../../core/scalar';
import type { RealVector, Vector } from '../../core/views';
import { givenRotations, rotationCount } from './arguments';

function lar2v(x: Vector, y: Vector, z: Vector, cosines: RealVector, sines: Vector): void {
  for (let i = 0; i < x.length; i++) {
    const c = cosines.get(i);
    const s = sines.get(i);
    const top = re(x.get(i));
    const bottom = re(y.get(i));
    const beside = z.get(i);
    // The matrix after the rotation of its rows.
    const a11 = add(scalar(c * top), conj(mul(s, beside)));
    const a12 = add(mulReal(beside, c), mulReal(conj(s), bottom));
    const a21 = sub(mulReal(conj(beside), c), mulReal(s, top));
    const a22 = sub(scalar(c * bottom), mul(s, beside));
    x.set(i, scalar(c * re(a11) + re(mul(a12, s))));
    y.set(i, scalar(c * re(a22) - re(mul(a21, conj(s)))));
    z.set(i, sub(mulReal(a12, c), mul(a11, conj(s))));
  }
}

routine(
  { s: 'slar2v', d: 'dlar2v', c: 'clar2v', z: 'zlar2v' },
  'Replaces each matrix A = [x z; conj(z) y] by G A G^H, with its own rotation G = [c conj(s); -s c].',
)
  .with(rotationCount)
  .vector('x', 'inout', 'later', 'The first diagonal elements, which count as real.', { step: 'incx' })
  .vector('y', 'inout', 'later', 'The second ones.', { step: 'incx' })
  .vector('z', 'inout', 'later', 'The elements above the diagonals.', { step: 'incx' })
  .integer('incx', 'The step between the elements of x, of y and of z.')
  .require('incx', ({ n, incx }) => incx > 0 || n <= 1, 'positive')
  .length('x', ({ n }) => n)
  .length('y', ({ n }) => n)
  .length('z', ({ n }) => n)
  .with(givenRotations)
  .runs(({ x, y, z, c, s }) => lar2v(x, y, z, c, s));
