import { rounded } from '../../core/precision';
import { routine } from '../../core/routine';
import { type Scalar, re, scalar } from '../../core/scalar';
import { lartg } from '../../kernels/rotation';

/** Unlike in `lartg`, r has the sign of the larger element. b gets Stewart's encoding of the rotation in one number. */
function realRotg(a: number, b: number): { a: number; b: number; c: number; s: number } {
  if (b === 0) return { a, b: 0, c: 1, s: 0 };
  const rotation = lartg(scalar(a), scalar(b));
  const aIsLarger = Math.abs(a) > Math.abs(b);
  const sign = !aIsLarger && b < 0 !== a < 0 ? -1 : 1;
  const c = a === 0 ? 0 : sign * rotation.c;
  const s = sign * re(rotation.s);
  return { a: sign * re(rotation.r), b: aIsLarger ? s : rounded(c) === 0 ? 1 : 1 / c, c, s };
}

function complexRotg(a: Scalar, b: Scalar): { a: Scalar; c: number; s: Scalar } {
  const { c, s, r } = lartg(a, b);
  return { a: r, c, s };
}

routine({ s: 'srotg', d: 'drotg' }, 'Makes the plane rotation [c s; -s c] that maps (a, b) to (r, 0).')
  .updated('a', 'real', 'The element to keep; afterwards r, with the sign of the larger of a and b.')
  .updated('b', 'real', 'The element to annihilate; afterwards s if |a| > |b|, else 1 / c, or 1 if c is 0.')
  .output('c', 'real', 'The cosine.')
  .output('s', 'real', 'The sine.')
  .inPlace()
  .runs(({ a, b }) => realRotg(a, b));

routine({ c: 'crotg', z: 'zrotg' }, 'Makes the plane rotation [c s; -conj(s) c] that maps (a, b) to (r, 0).')
  .updated('a', 'scalar', 'The element to keep; afterwards r, with the phase of a.')
  .scalar('b', 'The element to annihilate.')
  .output('c', 'real', 'The cosine, never negative.')
  .output('s', 'scalar', 'The sine.')
  .inPlace()
  .runs(({ a, b }) => complexRotg(a, b));
