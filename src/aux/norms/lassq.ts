import { exponent, powerOfTwo } from '../../core/floats';
import { SAFE_MAX, SAFE_MIN, SINGLE } from '../../core/precision';
import { routine } from '../../core/routine';
import type { VectorOperand } from '../../core/views';
import { largestPart, sumOfScaledSquares } from '../../kernels/norms';

/** The number scale^2 sumsq, which itself may lie outside the range of the precision. */
export interface ScaledSum {
  scale: number;
  sumsq: number;
}

/** With exponents up to this, a square is normal and 2^32 of them do not overflow. */
const MODERATE = SINGLE ? 45 : 490;

/** Adds the sum of |x_i|^2 to scale^2 sumsq. The new scale is a power of two, and 1 for moderate numbers. */
export function lassq(x: VectorOperand, scale: number, sumsq: number): ScaledSum {
  if (Number.isNaN(scale) || Number.isNaN(sumsq)) return { scale, sumsq };
  if (scale === 0 || sumsq === 0) [scale, sumsq] = [1, 0];
  if (x.length === 0) return { scale, sumsq };
  // A positive sum must not pass for zero because its root underflows.
  const root = sumsq > 0 ? Math.max(Math.abs(scale) * Math.sqrt(sumsq), SAFE_MIN) : 0;
  const unit = unitFor(Math.max(root, largestPart(x)));
  const ratio = scale / unit;
  return { scale: unit, sumsq: sumOfScaledSquares(x, 1 / unit) + (sumsq > 0 ? ratio * (ratio * sumsq) : 0) };
}

function unitFor(size: number): number {
  if (!(size > 0) || Math.abs(exponent(size)) <= MODERATE) return 1;
  return Math.min(Math.max(powerOfTwo(exponent(size)), SAFE_MIN), SAFE_MAX);
}

routine(
  { s: 'slassq', d: 'dlassq', c: 'classq', z: 'zlassq' },
  'Adds the sum of |x(i)|^2 to scale^2 sumsq, without needless overflow or underflow.',
)
  .count('n', 'Elements of x.')
  .strided('x', 'incx', 'in', ({ n }) => n, 'x.')
  .updated('scale', 'real', 'The scale of the sum so far; afterwards that of the new sum.')
  .updated('sumsq', 'real', 'The sum so far over scale^2, not negative; afterwards the new sum over the new scale^2.')
  .inPlace()
  .runs(({ x, scale, sumsq }) => lassq(x, scale, sumsq));
