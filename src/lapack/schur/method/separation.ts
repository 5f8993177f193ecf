import { estimateNorm1 } from '../../../aux/norms/method/estimate';
import type { Vector } from '../../../core/views';
import { sumOfModuli } from '../../../kernels/moduli';

/** Overwrites x with scale M^-1 x or scale M^-H x, and returns the scale. */
export type ScaledSolve = (x: Vector, adjoint: boolean) => number;

/** An estimate of 1 / |M^-1| in the 1-norm. */
export function estimateSeparation(order: number, solve: ScaledSolve): number {
  // A product that had to be scaled misleads the estimator, but gives a bound of its own.
  let bound = Infinity;
  const estimate = estimateNorm1(order, (x, adjoint) => {
    const before = sumOfModuli(x);
    const scale = solve(x, adjoint);
    if (scale < 1) bound = Math.min(bound, scale === 0 ? 0 : (scale * before) / sumOfModuli(x));
  });
  return Math.min(1 / estimate, bound);
}
