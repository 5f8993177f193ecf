/**
 * The SVD of diag(poles) with z in the place of its first row. The poles increase from 0, and the squares of the singular
 * values are the roots of the secular function 1 + sum z_j^2 / (pole_j^2 - x), one behind each pole.
 */
import { copySign } from '../../../../core/floats';
import { SecularSum, multiplyByRatios } from '../../../../kernels/secular';
import { scratchDoubles } from '../../../../core/real-scratch';

const ROUNDOFF = 1.1102230246251565e-16;
/** Far more steps than bisection alone would need. */
const MOST_STEPS = 200;

export interface SecularSolution {
  poles: Float64Array;
  /** The row for which the computed roots are exact. */
  z: Float64Array;
  /** Root i less the square of the nearer pole: pole i if this is positive, and pole i + 1 if it is negative. */
  offsets: Float64Array;
}

export function nearerPole({ poles, offsets }: SecularSolution, i: number): number {
  return poles[offsets[i] > 0 ? i : i + 1];
}

/** Null if a root was not found. */
export function solveSecularEquation(poles: Float64Array, z: Float64Array): SecularSolution | null {
  const k = poles.length;
  const weights = scratchDoubles(k);
  for (let j = 0; j < k; j++) weights[j] = z[j] * z[j];
  const below = new SecularSum(poles, weights);
  const above = new SecularSum(poles, weights);
  const solution = { poles, z, offsets: scratchDoubles(k) };
  for (let i = 0; i < k; i++) {
    solution.offsets[i] = k === 1 ? weights[0] : findRoot(poles, weights, i, below, above);
    if (Number.isNaN(solution.offsets[i])) return null;
  }
  recomputeRow(solution);
  return solution;
}

/**
 * Ren-Cang Li, "Solving secular equations stably and efficiently": each step solves a model with the two nearest poles,
 * within a bracket. It works on the distance x from the nearer pole, with the sign of the function such that it rises.
 */
export function findRoot(
  poles: Float64Array,
  weights: Float64Array,
  i: number,
  below: SecularSum,
  above: SecularSum,
): number {
  const k = poles.length;
  const isLast = i === k - 1;
  const split = isLast ? i : i + 1;
  const width = (poles[split] - poles[split - 1]) * (poles[split] + poles[split - 1]);
  let near = i;
  let side = 1;
  let lower = 0;
  let upper = isLast ? weights.reduce((sum, weight) => sum + weight) * (1 + k * ROUNDOFF) : width / 2;
  let x = upper;
  let fixedWeight = true;
  let previous = Infinity;
  for (let step = 0; step < MOST_STEPS; step++) {
    below.evaluate(0, split, poles[near], side * x);
    above.evaluate(split, k, poles[near], side * x);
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
    const far = isLast ? -width : width;
    const nearSlope = near < split ? below.slope : above.slope;
    const farSlope = near < split ? above.slope : below.slope;
    const others = fixedWeight ? Math.max(0, nearSlope - weights[near] / (x * x)) : 0;
    const nearWeight = fixedWeight ? weights[near] : nearSlope * x * x;
    const farWeight = step === 0 ? weights[2 * split - 1 - near] : (farSlope + others) * (far - x) * (far - x);
    const next = modelRoot(f + nearWeight / x - farWeight / (far - x), nearWeight, farWeight, far);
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

/** The root between 0 and `far`, or the positive one if `far` is negative. */
function modelRoot(constant: number, nearWeight: number, farWeight: number, far: number): number {
  const linear = constant * far + nearWeight + farWeight;
  const root = copySign(Math.sqrt(Math.abs(linear * linear - 4 * constant * nearWeight * far)), far);
  return linear * far > 0 ? (2 * nearWeight * far) / (linear + root) : (linear - root) / (2 * constant);
}

/** Gu and Eisenstat, "A divide-and-conquer algorithm for the bidiagonal SVD": with this z the vectors are orthogonal. */
function recomputeRow(solution: SecularSolution): void {
  const { poles, z, offsets } = solution;
  const k = poles.length;
  const squares = scratchDoubles(k).fill(1);
  // Each root but the last is paired with the pole beside it, which keeps every factor below 1.
  for (let i = 0; i < k - 1; i++) {
    multiplyByRatios(poles, 0, i + 1, nearerPole(solution, i), offsets[i], poles[i + 1], squares);
    multiplyByRatios(poles, i + 1, k, nearerPole(solution, i), offsets[i], poles[i], squares);
  }
  for (let j = 0; j < k; j++) {
    const distance = (poles[k - 1] - poles[j]) * (poles[k - 1] + poles[j]) + offsets[k - 1];
    z[j] = copySign(Math.sqrt(squares[j] * distance), z[j]);
  }
}
