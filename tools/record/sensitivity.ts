/**
 * How far a correct result may lie from the reference's. A backward stable method solves a nearby problem exactly, so
 * the reference is run on problems that differ by rounding errors, and the spread of its answers is recorded.
 */
import type { Precision, Reals } from './reference';

export const TRIALS = 32;

export function largestPart(a: Reals): number {
  let largest = 0;
  for (const x of a) largest = Math.max(largest, Math.abs(x));
  return largest;
}

/** Returns a function that copies a matrix with every part moved by up to one ulp of the largest. */
export function perturber(precision: Precision): (a: Reals) => Reals {
  const larnv = precision.routine('larnv', 'i* i*');
  const state = Int32Array.of(1, 2, 3, 5);
  const SYMMETRIC_UNIFORM = 2;
  return (a) => {
    const noise = precision.reals(a.length);
    larnv(SYMMETRIC_UNIFORM, state, precision.complex ? a.length / 2 : a.length, noise);
    const size = largestPart(a) * precision.ulp;
    return noise.map((x, i) => a[i] + size * x);
  };
}

/** The largest distance of the trials' values from `values`, in units of `unit` and rounded up. */
export function spread(values: Reals, trials: Reals[], unit: number): number {
  const distance = Math.max(0, ...trials.map((trial) => largestPart(trial.map((x, i) => x - values[i]))));
  return distance === 0 ? 0 : Math.ceil(distance / unit);
}

/** Values that rounding errors rob of half their digits are not determined by the problem. */
export function isDetermined(spreadInUlps: number, { ulp }: Precision): boolean {
  return spreadInUlps * ulp < Math.sqrt(ulp);
}
