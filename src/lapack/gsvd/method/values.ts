/** The last step of every method: from rows that are multiples of one another to ALPHA, BETA and R. */
import { scaleByPowerOfTwo } from '../../../aux/scaling/lascl';
import { exponent, hypot, timesPowerOfTwo } from '../../../core/floats';
import type { Vector } from '../../../core/views';
import { copyVector } from '../../../kernels/copy';
import { scaleReal } from '../../../kernels/vector';
import type { Core, Exponents, Ranks, Values } from './pair';

/** (1, 0) k times, (0, 1) l times, then zeros: final, except for the rows that the core of A has. */
export function setStructuralValues({ alpha, beta }: Values, { k, l }: Ranks): void {
  for (let i = 0; i < alpha.length; i++) {
    alpha.set(i, i < k ? 1 : 0);
    beta.set(i, i >= k && i < k + l ? 1 : 0);
  }
}

/**
 * The true rows of A and B are c 2^exponents.a and s 2^exponents.b times `direction`, which may be either row.
 * Makes the row of A that of R, and the row of B the true one. Neither true factor has to be representable.
 */
export function finishRow(
  c: number,
  s: number,
  exponents: Exponents,
  direction: Vector,
  rowOfA: Vector,
  rowOfB: Vector,
): { alpha: number; beta: number } {
  const larger = Math.max(magnitude(c, exponents.a), magnitude(s, exponents.b));
  const x = shifted(c, exponents.a - larger);
  const y = shifted(s, exponents.b - larger);
  const length = hypot(x, y);
  copyVector(direction, rowOfA);
  copyVector(direction, rowOfB);
  scaleReal(length, rowOfA);
  scaleByPowerOfTwo(rowOfA.asColumn(), larger);
  scaleReal(s, rowOfB);
  scaleByPowerOfTwo(rowOfB.asColumn(), exponents.b);
  return { alpha: x / length, beta: y / length };
}

/** For a core on which no method converged. */
export function restoreScale({ a, b }: Core, exponents: Exponents): void {
  scaleByPowerOfTwo(a, exponents.a);
  scaleByPowerOfTwo(b, exponents.b);
}

function magnitude(x: number, k: number): number {
  return x === 0 ? -Infinity : exponent(x) + k;
}

function shifted(x: number, k: number): number {
  return x === 0 || k < -2044 ? 0 : timesPowerOfTwo(x, k);
}
