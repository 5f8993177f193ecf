/** One root of a secular equation, whose poles and weights lie on the heap as doubles. */
import { copySign } from '../core/floats';
import { real } from '../core/precision';
import { heap } from '../runtime/heap';
import { assembly } from './assembly/secular.wasm';
import { simd } from './simd';

const ROUNDOFF = 1.1102230246251565e-16;
/** Far more steps than bisection alone would need. */
const MOST_STEPS = 200;

/** The sum of weight / (pole^2 - origin^2 - offset) over some of the poles, and its derivative. */
class SecularSum {
  value = NaN;
  slope = NaN;

  evaluate(
    poles: Float64Array,
    weights: Float64Array,
    start: number,
    end: number,
    origin: number,
    offset: number,
  ): void {
    let value = 0;
    let slope = 0;
    for (let j = start; j < end; j++) {
      const inverse = 1 / ((poles[j] - origin) * (poles[j] + origin) - offset);
      const term = weights[j] * inverse;
      value += term;
      slope += term * inverse;
    }
    this.value = value;
    this.slope = slope;
  }
}

const below = new SecularSum();
const above = new SecularSum();

/**
 * Root i of 1 + sum weight_j / (pole_j^2 - x), less the square of the nearer pole; NaN if it was not found.
 *
 * Ren-Cang Li, "Solving secular equations stably and efficiently": each step solves a model with the two nearest poles,
 * within a bracket. It works on the distance x from the nearer pole, with the sign of the function such that it rises.
 */
export function findRoot(poles: Float64Array, weights: Float64Array, i: number): number {
  const k = poles.length;
  if (k === 1) return weights[0];
  const isLast = i === k - 1;
  const split = isLast ? i : i + 1;
  const width = (poles[split] - poles[split - 1]) * (poles[split] + poles[split - 1]);
  let upper = isLast ? weights.reduce((sum, weight) => sum + weight) * (1 + k * ROUNDOFF) : width / 2;
  if (heap.simd) return simd(real(assembly)).findRoot(k, poles.byteOffset, weights.byteOffset, i, upper, MOST_STEPS);
  const far = isLast ? -width : width;
  let near = i;
  let side = 1;
  let lower = 0;
  let x = upper;
  let fixedWeight = true;
  let previous = Infinity;
  for (let step = 0; step < MOST_STEPS; step++) {
    below.evaluate(poles, weights, 0, split, poles[near], side * x);
    above.evaluate(poles, weights, split, k, poles[near], side * x);
    let f = side * (1 + below.value + above.value);
    if (step === 0 && f < 0 && !isLast) {
      near = i + 1;
      side = -1;
      f = -f;
    }
    if (Math.abs(f) <= 4 * ROUNDOFF * (1 + Math.abs(below.value) + Math.abs(above.value))) return side * x;
    if (f > 0) upper = x;
    else lower = x;
    if (upper - lower <= 4 * ROUNDOFF * upper) return side * x;

    // The model is constant - nearWeight / x + farWeight / (far - x), with the value and the slope of the function.
    if (f * previous > 0 && Math.abs(f) > Math.abs(previous) / 10) fixedWeight = !fixedWeight;
    previous = f;
    const nearSlope = near < split ? below.slope : above.slope;
    const farSlope = near < split ? above.slope : below.slope;
    const others = fixedWeight ? Math.max(0, nearSlope - weights[near] / (x * x)) : 0;
    const nearWeight = fixedWeight ? weights[near] : nearSlope * x * x;
    const farTerm = step === 0 ? weights[2 * split - 1 - near] / (far - x) : (farSlope + others) * (far - x);
    const next = modelRoot(f + nearWeight / x, x, nearWeight, farTerm, far);
    if (Math.abs(next - x) <= 2 * ROUNDOFF * x && step > 0) return side * x;
    const bisects = !(next > lower && next < upper) || (step > 20 && step % 2 === 0);
    x = !bisects
      ? next
      : lower === 0
        ? upper / 1024
        : upper > 4 * lower
          ? Math.sqrt(lower * upper)
          : (lower + upper) / 2;
  }
  return NaN;
}

/** The root between 0 and `far`, or the positive one if `far` is negative. `rest` is the value at x less its near term. */
function modelRoot(rest: number, x: number, nearWeight: number, farTerm: number, far: number): number {
  const constant = rest - farTerm;
  // This is constant far + nearWeight + farWeight, in which a large far term would cancel.
  const linear = rest * far + nearWeight - farTerm * x;
  const root = copySign(Math.sqrt(Math.abs(linear * linear - 4 * constant * nearWeight * far)), far);
  return linear * far > 0 ? (2 * nearWeight * far) / (linear + root) : (linear - root) / (2 * constant);
}
