/** Bisection down to neighbouring doubles, so that a result does not depend on the interval in which its search began. */
import { mark, release, scratchDoubles, scratchIntegers } from '../core/real-scratch';
import { heap } from '../runtime/heap';
import { type Counter, POINTS } from './sturm';

/** One step finds the sign, twelve the exponent, and the others every bit. */
const MOST_STEPS = 70;
const MOST_WIDENINGS = 40;

/** A point that halves the doubles between two; one of them if they are neighbours. */
function between(lower: number, upper: number): number {
  if (lower < 0 && upper > 0) return 0;
  const [near, far] = [lower < 0 ? 0 - upper : lower, lower < 0 ? -lower : upper];
  const point = far > 4 * near ? Math.sqrt(Math.max(near, Number.MIN_VALUE)) * Math.sqrt(far) : near + (far - near) / 2;
  return lower < 0 ? 0 - point : point;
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
 * exceeds its position. The search starts `margin` to either side, and is widened where that is too little. For a value
 * beyond `roundedFrom` in modulus, it ends at any point that is the same in single precision.
 */
export function bisect(
  count: Counter,
  positions: Int32Array,
  values: Float64Array,
  margin: number,
  roundedFrom = Infinity,
): void {
  const start = mark();
  const { length } = values;
  const [lower, upper] = [scratchDoubles(length).fill(-Infinity), scratchDoubles(length).fill(Infinity)];
  const [points, counts] = [scratchDoubles(length + POINTS).fill(0), scratchIntegers(length + POINTS)];
  const [open, owners] = [scratchIntegers(length), scratchIntegers(length + POINTS)];

  for (const isWidening of [true, false]) {
    for (let j = 0; j < length; j++) open[j] = j;
    for (let step = 0, left = length; step < (isWidening ? MOST_WIDENINGS : MOST_STEPS) && left > 0; step++) {
      // The SIMD kernels count at several points in the time of one, so a few values take more than one bit at a time.
      const cuts = isWidening || !heap.simd ? 1 : 7 * left <= POINTS ? 7 : 3 * left <= POINTS ? 3 : 1;
      const before = left;
      let total = (left = 0);
      for (let k = 0; k < before; k++) {
        const j = open[k];
        const [low, high] = [lower[j], upper[j]];
        const point = isWidening ? widened(values[j], margin, low, high, step) : between(low, high);
        if (isWidening ? Number.isNaN(point) : !(low < point && point < high)) continue;
        if (Math.fround(low) === Math.fround(high) && Math.abs(high) > roundedFrom) continue;
        open[left++] = j;
        if (cuts === 1) points[total] = point;
        else cutUp(low, high, cuts, points, total);
        for (const end = total + cuts; total < end; total++) owners[total] = j;
      }
      count(points, counts, total);
      for (let k = 0; k < total; k++) {
        const [j, point] = [owners[k], points[k]];
        if (cuts > 1 && !(lower[j] < point && point < upper[j])) continue;
        if (counts[k] > positions[j]) upper[j] = point;
        else lower[j] = point;
      }
    }
  }
  values.set(upper);
  release(start);
}

/** The next point to try for an end that is still infinite; NaN if neither is. */
function widened(estimate: number, margin: number, lower: number, upper: number, step: number): number {
  if (step === 0) return estimate - margin;
  if (lower === -Infinity) return upper - 4 * (estimate - upper) - margin;
  return upper === Infinity ? Math.max(estimate, lower + 4 * (lower - estimate)) + margin : NaN;
}

/** Puts from `at` on the 2^k - 1 points that k steps of bisection might try. */
function cutUp(lower: number, upper: number, cuts: number, points: Float64Array, at: number): void {
  for (let gap = (cuts + 1) >> 1; gap > 0; gap >>= 1) {
    for (let k = gap - 1; k < cuts; k += 2 * gap) {
      points[at + k] = between(k < gap ? lower : points[at + k - gap], k + gap < cuts ? points[at + k + gap] : upper);
    }
  }
}
