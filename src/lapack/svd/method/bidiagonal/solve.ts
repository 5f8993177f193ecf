import { DIVIDE_LEAF } from '../../../../core/blocking';
import { mark, release } from '../../../../core/real-scratch';
import type { RealMatrix } from '../../../../core/views';
import type { Bidiagonal } from './bidiagonal';
import { dqds } from './dqds';
import { REFERENCE_TOLERANCE, qrIteration } from './qr-iteration';

/**
 * B = Q S P^T, to high relative accuracy: d becomes S, each of `left` is multiplied by Q and each of `right` by P.
 * Returns the number of elements of e that did not reach zero.
 */
export function solveByIteration(b: Bidiagonal, left: RealMatrix[], right: RealMatrix[]): number {
  const start = mark();
  const info = left.length + right.length === 0 && solveBlocksByDqds(b) ? 0 : qrIteration(b, left, right);
  release(start);
  return info;
}

/**
 * The same by the reference's sweeps, and so with its signs, up to the order of a leaf. If the caller's matrix is B^T,
 * that is made upper first, and it is what d and e describe after a failure.
 */
export function solveAsReference(
  b: Bidiagonal,
  left: RealMatrix[],
  right: RealMatrix[],
  isTransposed: boolean,
): number {
  if (left.length + right.length === 0) return solveByIteration(b, left, right);
  const tolerance = b.d.length <= DIVIDE_LEAF ? REFERENCE_TOLERANCE : undefined;
  return isTransposed ? qrIteration(b, right, left, 'L', tolerance) : qrIteration(b, left, right, 'U', tolerance);
}

/** Returns false if some block is left for the QR iteration: a singular one, or one whose squares are out of range. */
function solveBlocksByDqds({ d, e }: Bidiagonal): boolean {
  let solved = true;
  for (let first = 0, last = 0; last < d.length; last++) {
    if (last < e.length && e[last] !== 0) continue;
    if (first < last && !dqds({ d: d.subarray(first, last + 1), e: e.subarray(first, last) })) solved = false;
    first = last + 1;
  }
  if (!solved) return false;
  for (let i = 0; i < d.length; i++) d[i] = Math.abs(d[i]);
  d.sort().reverse();
  return true;
}
