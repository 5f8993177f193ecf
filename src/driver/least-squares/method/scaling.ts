/**
 * A and B are scaled no further than they must be, which keeps the small elements of graded data. At the top, the
 * products in a back substitution need room for a condition number of 1 / ULP.
 */
import { scaleByPowerOfTwo } from '../../../aux/scaling/lascl';
import { scaleUpper } from '../../../aux/scaling/method/safe-range';
import { SINGLE } from '../../../core/precision';
import type { Matrix } from '../../../core/views';
import { QUARTER_RANGE, confine } from '../../../lapack/qr/method/guards';

const LOW = -2 * QUARTER_RANGE;
const HIGH = SINGLE ? 102 : 969;

/** Returns the exponent that undoes it. */
export function scaleIntoRange(a: Matrix): number {
  return confine(a, LOW, HIGH);
}

/** Runs `solve`, which replaces the first m rows of B by the n rows of X for an A that was divided by 2^k. */
export function solveScaled(m: number, n: number, k: number, b: Matrix, solve: () => void): void {
  const undo = scaleIntoRange(b.sliceRows(0, m));
  solve();
  scaleByPowerOfTwo(b.sliceRows(0, n), undo - k);
  if (n < m) scaleByPowerOfTwo(b.sliceRows(n, m), undo);
}

/** Multiplies the R of an RQ factorization by 2^k. */
export function scaleCorner(a: Matrix, k: number): void {
  scaleUpper(a.reversed().transposed(), k);
}
