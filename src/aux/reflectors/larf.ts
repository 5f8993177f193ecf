import { routine } from '../../core/routine';
import { ONE, type Scalar, isZero } from '../../core/scalar';
import { mark, release } from '../../core/scratch';
import type { Matrix, VectorOperand } from '../../core/views';
import { cloneVector } from '../../kernels/copy';
import { isShort, reflectInOneCall } from '../../kernels/householder';
import { reflect } from '../../kernels/matrix-vector';
import { reflectedPart, reflectionShape, reflectorVector } from './arguments';

/** C = (I - tau v v^H) C. Rows that meet only the trailing zeros of v are left alone. */
export function larf(tau: Scalar, v: VectorOperand, c: Matrix): void {
  let length = Math.min(v.length, c.rows);
  while (length > 0 && isZero(v.get(length - 1))) length--;
  if (length > 0) reflect(tau, cloneVector(v.slice(0, length)), c.sliceRows(0, length));
}

/** The same for a reflector as factorizations store it, with something else in the place of its leading 1. */
export function applyReflector(tau: Scalar, stored: VectorOperand, c: Matrix): void {
  if (isZero(tau) || c.cols === 0) return;
  if (isShort(c.rows, c)) return reflectInOneCall(tau, stored, c);
  const start = mark();
  const v = cloneVector(stored);
  v.set(0, ONE);
  reflect(tau, v, c);
  release(start);
}

/** C = H C ('L') or C = C H ('R'). */
export function reflectFrom(side: 'L' | 'R', tau: Scalar, v: VectorOperand, c: Matrix): void {
  if (side === 'L') larf(tau, v, c);
  else larf(tau, v.conjugate(), c.transposed());
}

routine({ s: 'slarf', d: 'dlarf', c: 'clarf', z: 'zlarf' }, 'Applies the reflector H = I - tau v v^H to a matrix.')
  .with(reflectionShape)
  .with(reflectorVector)
  .with(reflectedPart)
  .runs(({ side, v, tau, c }) => reflectFrom(side, tau, v, c));
