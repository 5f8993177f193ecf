import { estimateNorm1 } from '../../../aux/norms/method/estimate';
import { exponent, powerOfTwo } from '../../../core/floats';
import { EPS, SAFE_MIN } from '../../../core/precision';
import { mulReal } from '../../../core/scalar';
import { mark, release, scratchDoubles } from '../../../core/scratch';
import type { Vector } from '../../../core/views';
import { largestPart } from '../../../kernels/norms';
import { scaleReal } from '../../../kernels/vector';
import type { Factors, System } from './system';

/** A vector of this size loses nothing that matters to underflow. */
export const SMALL = SAFE_MIN / EPS;

/**
 * An estimate of 1 / (|A| |A^-1|) in the 1-norm or the infinity-norm ('I'), given |A|. The solves need no guards: their
 * right-hand sides are sized so that they overflow only about where the condition number does.
 */
export function reciprocalCondition(norm: '1' | 'O' | 'I', factors: Factors, anorm: number): number {
  if (factors.order === 0) return 1;
  if (anorm === 0 || anorm === Infinity) return 0;
  if (Number.isNaN(anorm)) return NaN;
  const start = mark();
  const size = powerOfTwo(exponent(anorm < 1 ? Math.max(anorm, SMALL) : Math.max(anorm * SMALL, 1)));
  const estimate = inverseNorm(factors, norm !== 'I', scratchDoubles(factors.order).fill(size), size);
  release(start);
  return estimate === 0 ? 0 : size / anorm / estimate;
}

/** That of op(A), in the 1-norm. */
export function conditionOf(system: System): number {
  return reciprocalCondition(system.trans === 'N' ? '1' : 'I', system.factors, system.norm());
}

/**
 * An estimate of the largest element of |A^-1| w, or of |A^-H| w: the 1-norm of diag(w) A^-H, or of diag(w) A^-1. Vectors
 * that meet the inverse before the weights are scaled to `size`. It is Inf if a solve overflows.
 */
export function inverseNorm(factors: Factors, adjoint: boolean, weights: Float64Array, size: number): number {
  let isFinite = true;
  const estimate =
    factors.inverseNorm?.(weights) ??
    estimateNorm1(factors.order, (x, backwards) => {
      if (backwards) weigh(x, weights, 1);
      else if (size !== 1) scaleReal(size, x);
      factors.solve(backwards === adjoint ? 'C' : 'N', x.asColumn());
      if (!backwards) weigh(x, weights, size);
      isFinite &&= Number.isFinite(largestPart(x));
    });
  if (isFinite && estimate < Infinity) return estimate;
  return factors.holdsNaN() || weights.includes(NaN) ? NaN : Infinity;
}

function weigh(x: Vector, weights: Float64Array, unit: number): void {
  for (let i = 0; i < x.length; i++) x.set(i, mulReal(x.get(i), weights[i] / unit));
}
