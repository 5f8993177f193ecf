/**
 * Test ratios in netlib's manner: an error divided by what a backward stable method may commit, so that a correct
 * result scores about 1. `unit` is a precision's `eps` or `ulp`. A NaN anywhere makes the ratio NaN, which fails.
 */
import assert from 'node:assert/strict';
import { adjointTimes, identity, multiply, norm1, scale, subtract, unitScale } from './matrix';

export function expectRatio(what, ratio, threshold) {
  if (!(ratio < threshold)) assert.fail(`${what}: the ratio is ${ratio}, must be below ${threshold}`);
}

/** error / (size norm unit), where only an exact result passes against a zero norm. */
export function errorRatio(error, norm, size, unit) {
  return error === 0 ? 0 : error / norm / (Math.max(1, size) * unit);
}

/**
 * |left^H A right - expected| / (size |A| unit) in the 1-norm, for unitary `left` and `right`, each optional.
 * A and `expected` are first scaled by a power of two, so that nothing overflows or underflows.
 */
export function residualRatio({ left, a, right, expected }, size, unit) {
  const factor = unitScale(a);
  const scaled = scale(a, factor);
  let product = left ? adjointTimes(left, scaled) : scaled;
  if (right) product = multiply(product, right);
  return errorRatio(norm1(subtract(product, scale(expected, factor))), norm1(scaled), size, unit);
}

/** |I - Q^H Q| / (rows unit) in the 1-norm. */
export function orthogonalityRatio(q, unit) {
  return errorRatio(norm1(subtract(identity(q.cols), adjointTimes(q, q))), 1, q.rows, unit);
}

/** The largest difference between two lists of real numbers. */
export function largestDifference(actual, expected) {
  assert.equal(actual.length, expected.length);
  return Array.from(actual).reduce((largest, x, i) => Math.max(largest, Math.abs(x - expected[i])), 0);
}
