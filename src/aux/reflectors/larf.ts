import { routine } from '../../core/routine';
import { ONE, type Scalar, isZero } from '../../core/scalar';
import { mark, release } from '../../core/scratch';
import type { Matrix, VectorOperand } from '../../core/views';
import { cloneVector } from '../../kernels/copy';
import { reflect } from '../../kernels/matrix-vector';

/** C = (I - tau v v^H) C. Rows that meet only the trailing zeros of v are left alone. */
export function larf(tau: Scalar, v: VectorOperand, c: Matrix): void {
  let length = v.length;
  while (length > 0 && isZero(v.get(length - 1))) length--;
  if (length > 0) reflect(tau, cloneVector(v.slice(0, length)), c.sliceRows(0, length));
}

/** The same for a reflector as factorizations store it, with something else in the place of its leading 1. */
export function applyReflector(tau: Scalar, stored: VectorOperand, c: Matrix): void {
  if (isZero(tau) || c.cols === 0) return;
  const start = mark();
  const v = cloneVector(stored);
  v.set(0, ONE);
  reflect(tau, v, c);
  release(start);
}

routine({ s: 'slarf', d: 'dlarf', c: 'clarf', z: 'zlarf' }, 'Applies the reflector H = I - tau v v^H to a matrix.')
  .flag('side', 'LR', "Computes H C ('L') or, for any other letter, C H.", { otherwise: 'R' })
  .count('m', 'Rows of C.')
  .count('n', 'Columns of C.')
  .strided('v', 'incv', 'in', ({ side, m, n }) => (side === 'L' ? m : n), 'v: m elements on the left, n on the right.')
  .require('incv', ({ incv }) => incv !== 0, 'other than 0')
  .scalar('tau', 'The coefficient of H. With 0, no array is referenced.')
  .matrix('c', 'ldc', 'inout', ({ m, n }) => [m, n], 'C; afterwards the product.', { lenient: true })
  .workspace('work')
  .skips(({ m, n, tau }) => m === 0 || n === 0 || isZero(tau))
  .runs(({ side, v, tau, c }) => (side === 'L' ? larf(tau, v, c) : larf(tau, v.conjugate(), c.transposed())));
