import { routine } from '../../core/routine';
import { COMPLEX, im, re, scalar } from '../../core/scalar';
import type { RealVector, Vector } from '../../core/views';
import { givenRotations, rotationCount } from './arguments';

function lar2v(x: Vector, y: Vector, z: Vector, cosines: RealVector, sines: Vector): void {
  for (let i = 0; i < x.length; i++) {
    const c = cosines.get(i);
    const [s, beside] = [sines.get(i), z.get(i)];
    const [sRe, sIm, zRe, zIm, top, bottom] = [re(s), im(s), re(beside), im(beside), re(x.get(i)), re(y.get(i))];
    // s z, and the matrix after the rotation of its rows. Its second row is needed only for a real part.
    const [mixedRe, mixedIm] = [COMPLEX ? sRe * zRe - sIm * zIm : sRe * zRe, sRe * zIm + sIm * zRe];
    const [a11, a12, a12Im] = [c * top + mixedRe, c * zRe + sRe * bottom, c * zIm - sIm * bottom];
    const [a21, a21Im, a22] = [c * zRe - sRe * top, -c * zIm - sIm * top, c * bottom - mixedRe];
    x.set(i, scalar(c * a11 + (COMPLEX ? a12 * sRe - a12Im * sIm : a12 * sRe)));
    y.set(i, scalar(c * a22 - (COMPLEX ? a21 * sRe + a21Im * sIm : a21 * sRe)));
    z.set(
      i,
      scalar(c * a12 - (COMPLEX ? a11 * sRe - mixedIm * sIm : a11 * sRe), c * a12Im + (a11 * sIm + mixedIm * sRe)),
    );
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
