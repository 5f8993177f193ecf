import { powerOfTwo } from '../../core/floats';
import { routine } from '../../core/routine';
import { abs, conj, re } from '../../core/scalar';
import type { Vector } from '../../core/views';
import { norm2 } from '../../kernels/norms';
import { applyReflector } from '../../aux/reflectors/larf';
import { makeReflector } from '../../aux/reflectors/larfg';
import { las2 } from '../../aux/rotations/las2';
import { makeHeadroom } from '../../aux/scaling/method/safe-range';

/** The smaller singular value of the matrix [x y], from its QR factorization. It overwrites x and y. */
export function lapll(x: Vector, y: Vector): number {
  if (x.length <= 1) return 0;
  const undoX = powerOfTwo(makeHeadroom(x.asColumn()));
  const undoY = powerOfTwo(makeHeadroom(y.asColumn()));
  applyReflector(conj(makeReflector(x)), x, y.asColumn());
  // The triangle may overflow where its smaller value does not.
  const unit = Math.max(undoX, undoY);
  const [weightX, weightY] = [undoX / unit, undoY / unit];
  return unit * las2(weightX * re(x.get(0)), weightY * abs(y.get(0)), weightY * norm2(y.from(1))).ssmin;
}

routine({ s: 'slapll', d: 'dlapll', c: 'clapll', z: 'zlapll' }, 'Measures how nearly two vectors are parallel.')
  .count('n', 'Elements of x and y.')
  .strided('x', 'incx', 'inout', ({ n }) => (n > 1 ? n : 0), 'x; afterwards overwritten.')
  .require('incx', ({ incx }) => incx > 0, 'positive')
  .strided('y', 'incy', 'inout', ({ n }) => (n > 1 ? n : 0), 'y; afterwards overwritten.')
  .require('incy', ({ incy }) => incy > 0, 'positive')
  .output('ssmin', 'real', 'The smaller singular value of the n x 2 matrix [x y]; 0 if n <= 1.')
  .runs(({ x, y }) => ({ ssmin: lapll(x, y) }));
