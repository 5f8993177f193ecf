/** Bisection down to neighbouring doubles, so that a result does not depend on the interval in which its search began. */
import { mark, release, scratchDoubles, scratchIntegers } from '../core/real-scratch';
import { type Counter, POINTS } from './sturm';

/** One step finds the sign, twelve the exponent, and the others every bit. */
const MOST_STEPS = 70;
const MOST_WIDENINGS = 40;

/** A point that halves the doubles between two; one of them if they are neighbours. */
function between(lower: number, upper: number): number {
  if (lower < 0) return upper > 0 ? 0 : 0 - between(0 - upper, -lower);
  if (upper > 4 * lower) return Math.sqrt(Math.max(lower, Number.MIN_VALUE)) * Math.sqrt(upper);
  return lower + (upper - lower) / 2;
}

/** The neighbours within [-reach, reach] between which a function that never decreases comes to exceed `bound`. */
export function crossing(f: (x: number) => number, bound: number, reach: number): [lower: number, upper: number] {
  let lower = -reach;
  let upper = reach;
  for (let step = 0; step < MOST_STEPS; step++) {
    const point = between(lower, upper);
    if (!(lower < point && point < upper)) break;
    if (f(point) <= bound) lower = point;
    else upper = point;
  }
  return [lower, upper];
}

/**
 * Replaces estimates by the eigenvalues at the given positions, counted from 0: each is the least point whose count
 * exceeds its position. The search starts `margin` to either side, and is widened where that is too little.
 */
export function bisect(count: Counter, positions: Int32Array, values: Float64Array, margin: number): void {
  const start = mark();
  const { length } = values;
  const [lower, upper, points] = [0, 0, POINTS].map((spare) => scratchDoubles(length + spare).fill(0));
  const [open, counts] = [0, POINTS].map((spare) => scratchIntegers(length + spare));

  /** Counts at the point that `choose` gives for each value, until it gives NaN for all. */
  function search(steps: number, choose: (j: number, step: number) => number): void {
    for (let j = 0; j < length; j++) open[j] = j;
    for (let step = 0, left = length; step < steps && left > 0; step++) {
      const before = left;
      left = 0;
      for (let k = 0; k < before; k++) {
        points[left] = choose(open[k], step);
        if (!Number.isNaN(points[left])) open[left++] = open[k];
      }
      count(points, counts, left);
      for (let k = 0; k < left; k++) (counts[k] > positions[open[k]] ? upper : lower)[open[k]] = points[k];
    }
  }

  lower.fill(-Infinity);
  upper.fill(Infinity);
  search(MOST_WIDENINGS, (j, step) => {
    if (step === 0) return values[j] - margin;
    if (lower[j] === -Infinity) return upper[j] - 4 * (values[j] - upper[j]) - margin;
    return upper[j] === Infinity ? Math.max(values[j], lower[j] + 4 * (lower[j] - values[j])) + margin : NaN;
  });
  search(MOST_STEPS, (j) => {
    const point = between(lower[j], upper[j]);
    return lower[j] < point && point < upper[j] ? point : NaN;
  });
  values.set(upper.subarray(0, length));
  release(start);
}
