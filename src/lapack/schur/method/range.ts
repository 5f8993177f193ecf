/** Exact scaling into the range where squares neither overflow nor lose digits. */
import { scaleByPowerOfTwo } from '../../../aux/scaling/lascl';
import { exponent } from '../../../core/floats';
import { SINGLE } from '../../../core/precision';
import { COMPLEX } from '../../../core/scalar';
import type { Matrix } from '../../../core/views';
import { largestPartOfMatrix } from '../../../kernels/norms';
import { blockFrom, standardizeBlock } from './blocks';

const LARGEST_EXPONENT = SINGLE ? 40 : 458;

/**
 * Returns the exponent that undoes it. A large matrix is scaled no further than it must be, to keep its small elements.
 */
export function enterSafeRange(a: Matrix): number {
  const largest = largestPartOfMatrix(a);
  if (largest === 0 || !(largest < Infinity) || (largest > 1e-10 && largest < 1e10)) return 0;
  const size = exponent(largest);
  const k = size > LARGEST_EXPONENT ? size - LARGEST_EXPONENT : size < -LARGEST_EXPONENT ? size : 0;
  scaleByPowerOfTwo(a, -k);
  return k;
}

/** Multiplies the block from `lo` to `hi` of a Schur form by 2^k. From row `converged` on, it stays standard. */
export function leaveSafeRange(
  t: Matrix,
  z: Matrix | null,
  lo: number,
  converged: number,
  hi: number,
  k: number,
): void {
  if (k === 0) return;
  scaleByPowerOfTwo(t.block(lo, lo, hi - lo, hi - lo), k);
  if (COMPLEX || k > 0) return;
  // The upper corner of a 2 x 2 block may have underflowed.
  for (let i = converged; i < hi - 1; i++) if (blockFrom(t, i) === 2) standardizeBlock(t, z, i++, true);
}
