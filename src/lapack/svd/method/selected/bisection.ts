/**
 * Bisection on Golub and Kahan's tridiagonal matrix, which has a zero diagonal, d1, e1, d2, ... beside it, and the
 * singular values and their negatives as eigenvalues. It finds each value to high relative accuracy.
 */
import { scratchDoubles, scratchIntegers } from '../../../../core/real-scratch';
import type { Bidiagonal } from '../bidiagonal/bidiagonal';

/** Beside a largest element between 1 and 2, no value exceeds CEILING, and one below FLOOR counts as zero. */
const CEILING = 4;
const FLOOR = 1e-307;
/** Ten steps find the exponent, and the others every bit. */
const STEPS = 66;

export function golubKahan({ d, e }: Bidiagonal): Float64Array {
  const beside = scratchDoubles(2 * d.length - 1);
  for (let i = 0; i < beside.length; i++) beside[i] = i % 2 === 0 ? d[i >> 1] : e[i >> 1];
  return beside;
}

/** For each point, the singular values above it: the positive pivots of T - x I. The divisions of all points overlap. */
function countAbove(beside: Float64Array, points: Float64Array, pivots: Float64Array, counts: Int32Array): void {
  counts.fill(0);
  for (let k = 0; k < points.length; k++) pivots[k] = -points[k];
  for (let i = 0; i < beside.length; i++) {
    const element = beside[i];
    for (let k = 0; k < points.length; k++) {
      const pivot = -points[k] - element * (element / pivots[k]);
      pivots[k] = pivot === 0 ? -Number.MIN_VALUE : pivot;
      counts[k] += Number(pivot > 0);
    }
  }
}

function between(lower: number, upper: number): number {
  return upper > 4 * lower ? Math.sqrt(lower) * Math.sqrt(upper) : (lower + upper) / 2;
}

/** The last point at which a function that never decreases is at most `bound`. */
function lastNotAbove(bound: number, f: (x: number) => number): number {
  let [lower, upper] = [FLOOR, CEILING];
  for (let step = 0; step < STEPS; step++) {
    const point = between(lower, upper);
    if (f(point) <= bound) lower = point;
    else upper = point;
  }
  return lower;
}

/**
 * The positions, in decreasing order and from 0, of the values that lie in (lower, upper] once `returned` has scaled
 * and rounded them for the caller.
 */
export function positionsWithin(
  beside: Float64Array,
  lower: number,
  upper: number,
  returned: (value: number) => number,
): [start: number, end: number] {
  const points = Float64Array.of(lastNotAbove(upper, returned), lastNotAbove(lower, returned));
  const counts = new Int32Array(2);
  countAbove(beside, points, new Float64Array(2), counts);
  return [counts[0], Math.max(counts[0], counts[1])];
}

/** The values at the positions from `start` to `end`. */
export function bisect(beside: Float64Array, start: number, end: number): Float64Array {
  const [upper, lower, points, pivots] = [CEILING, FLOOR, 0, 0].map((x) => scratchDoubles(end - start).fill(x));
  const counts = scratchIntegers(end - start);
  for (let step = 0; step < STEPS; step++) {
    for (let k = 0; k < points.length; k++) points[k] = between(lower[k], upper[k]);
    countAbove(beside, points, pivots, counts);
    for (let k = 0; k < points.length; k++) (counts[k] > start + k ? lower : upper)[k] = points[k];
  }
  for (let k = 0; k < upper.length; k++) if (lower[k] === FLOOR) upper[k] = 0;
  return upper;
}
