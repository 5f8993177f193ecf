/** Where a Hessenberg matrix splits. */
import { SAFE_MIN, ULP } from '../../../core/precision';
import { COMPLEX, ZERO, abs1, mul, phase, sub } from '../../../core/scalar';
import type { Matrix } from '../../../core/views';
import { largestPartOfMatrix } from '../../../kernels/norms';

/** Sweeps without a deflation after which the small eigenvalues are no longer protected. */
export const PATIENCE = 30;

/** What counts as zero in a matrix of this order, whatever its neighbours. */
export function underflowLevel(order: number): number {
  return SAFE_MIN * (order / ULP);
}

/** The test of Ahues and Tisseur on H(k, k-1), which keeps the small eigenvalues of a graded matrix. */
function isNegligible(h: Matrix, k: number, lo: number, hi: number, tiny: number): boolean {
  const below = abs1(h.get(k, k - 1));
  if (below <= tiny) return true;
  const last = abs1(h.get(k, k));
  let near = abs1(h.get(k - 1, k - 1)) + last;
  if (near === 0) near = (k - 2 >= lo ? abs1(h.get(k - 1, k - 2)) : 0) + (k + 1 < hi ? abs1(h.get(k + 1, k)) : 0);
  if (below > ULP * near) return false;
  const above = abs1(COMPLEX ? mul(h.get(k - 1, k), phase(h.get(k, k - 1))) : h.get(k - 1, k));
  const gap = abs1(sub(h.get(k - 1, k - 1), h.get(k, k)));
  const offDiagonal = Math.max(below, above);
  const diagonal = Math.max(last, gap);
  const unit = offDiagonal + diagonal;
  const allowed = ULP * (Math.min(last, gap) * (diagonal / unit));
  return Math.min(below, above) * (offDiagonal / unit) <= Math.max(tiny, allowed);
}

/** The first row of the unreduced block that ends at `hi`. The element that separates it becomes zero. */
export function splitOff(h: Matrix, lo: number, hi: number, tiny: number): number {
  let k = hi - 1;
  while (k > lo && !isNegligible(h, k, lo, hi, tiny)) k--;
  if (k > lo) h.set(k, k - 1, ZERO);
  return k;
}

/**
 * Drops the least subdiagonal element if it is negligible beside the whole block. The stricter test can wait for ever,
 * when a bulge underflows on its way past such an element, and so never brings its shifts to the bottom.
 */
export function forceSplit(h: Matrix, lo: number, hi: number): void {
  let weakest = hi - 1;
  for (let k = hi - 2; k > lo; k--) if (abs1(h.get(k, k - 1)) < abs1(h.get(weakest, weakest - 1))) weakest = k;
  const size = largestPartOfMatrix(h.block(lo, lo, hi - lo, hi - lo));
  if (abs1(h.get(weakest, weakest - 1)) <= ULP * size) h.set(weakest, weakest - 1, ZERO);
}
