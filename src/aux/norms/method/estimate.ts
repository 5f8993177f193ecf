/**
 * A lower bound on the 1-norm of a matrix M from a few products with it: Hager's ascent of |M x| over the unit ball, as
 * refined by Higham (ACM TOMS 14, 1988).
 */
import { SAFE_MIN, rounded } from '../../../core/precision';
import { COMPLEX, ONE, type Scalar, ZERO, abs, divReal, re, scalar } from '../../../core/scalar';
import { mark, release, scratchIntegers, scratchVector } from '../../../core/scratch';
import type { Vector } from '../../../core/views';
import { indexOfLargestModulus, sumOfModuli } from '../../../kernels/moduli';

/** x = M x, or x = M^H x. */
export type Operator = (x: Vector, adjoint: boolean) => void;

// The stages, named for the product that x holds when they begin. Their numbers are those of lacn2's ISAVE(1).
export const DONE = 0;
const AVERAGE = 1;
const FIRST_GRADIENT = 2;
const COLUMN = 3;
const GRADIENT = 4;
const ALTERNATING = 5;

const MOST_ITERATIONS = 5;

export interface Ascent {
  stage: number;
  /** The column of M that was chosen last. */
  column: number;
  iteration: number;
  estimate: number;
}

/** An estimate of the 1-norm of M from at most eleven products. It needs scratch. */
export function estimateNorm1(order: number, operator: Operator): number {
  if (order === 0) return 0;
  const start = mark();
  const x = scratchVector(order);
  const signs = COMPLEX ? null : scratchIntegers(order);
  const ascent: Ascent = { stage: DONE, column: 0, iteration: 0, estimate: 0 };
  for (advance(ascent, x, signs, null); ascent.stage !== DONE; advance(ascent, x, signs, null)) {
    operator(x, needsAdjoint(ascent));
  }
  release(start);
  return ascent.estimate;
}

export function needsAdjoint({ stage }: Ascent): boolean {
  return stage === FIRST_GRADIENT || stage === GRADIENT;
}

/** Whether a state that comes from outside is one that `advance` can go on from. */
export function isUnderWay({ stage, column, iteration }: Ascent, order: number): boolean {
  if (stage === COLUMN || stage === GRADIENT) return column >= 0 && column < order && iteration >= 2;
  return stage === AVERAGE || stage === FIRST_GRADIENT || stage === ALTERNATING;
}

/**
 * Takes the product in x, and leaves there the next vector to multiply; an ascent that is DONE starts anew. Real builds
 * remember the last sign vector in `signs`. `witness` gets the product that gave the estimate.
 */
export function advance(ascent: Ascent, x: Vector, signs: Int32Array | null, witness: Vector | null): void {
  const n = x.length;
  switch (ascent.stage) {
    case DONE:
      for (let i = 0; i < n; i++) x.set(i, scalar(1 / n));
      ascent.stage = AVERAGE;
      return;
    case AVERAGE:
      accept(ascent, sumOfModuli(x), x, n === 1 ? witness : null);
      if (n > 1) takeSigns(x, signs);
      ascent.stage = n > 1 ? FIRST_GRADIENT : DONE;
      return;
    case FIRST_GRADIENT:
      ascent.column = indexOfLargestModulus(x);
      ascent.iteration = 2;
      return askForColumn(ascent, x);
    case COLUMN: {
      const previous = ascent.estimate;
      accept(ascent, sumOfModuli(x), x, witness);
      if (ascent.estimate <= previous || (signs && hasSigns(x, signs))) return askForAlternating(ascent, x);
      takeSigns(x, signs);
      ascent.stage = GRADIENT;
      return;
    }
    case GRADIENT: {
      const last = x.get(ascent.column);
      ascent.column = indexOfLargestModulus(x);
      const isSummit = (COMPLEX ? abs(last) : re(last)) === abs(x.get(ascent.column));
      if (isSummit || ascent.iteration >= MOST_ITERATIONS) return askForAlternating(ascent, x);
      ascent.iteration++;
      return askForColumn(ascent, x);
    }
    default: {
      const estimate = 2 * (sumOfModuli(x) / (3 * n));
      // This product has met every element of M, so a NaN cannot hide from it.
      if (!(estimate <= ascent.estimate) && ascent.estimate < Infinity) accept(ascent, estimate, x, witness);
      ascent.stage = DONE;
    }
  }
}

function accept(ascent: Ascent, estimate: number, x: Vector, witness: Vector | null): void {
  ascent.estimate = rounded(estimate);
  if (witness) for (let i = 0; i < x.length; i++) witness.set(i, x.get(i));
}

function askForColumn(ascent: Ascent, x: Vector): void {
  for (let i = 0; i < x.length; i++) x.set(i, i === ascent.column ? ONE : ZERO);
  ascent.stage = COLUMN;
}

/** A vector of slowly growing elements with alternating signs catches the matrices that mislead the ascent. */
function askForAlternating(ascent: Ascent, x: Vector): void {
  for (let i = 0; i < x.length; i++) x.set(i, scalar((i % 2 === 0 ? 1 : -1) * (1 + i / (x.length - 1))));
  ascent.stage = ALTERNATING;
}

function signOf(value: Scalar): Scalar {
  if (!COMPLEX) return scalar(re(value) >= 0 ? 1 : -1);
  const modulus = abs(value);
  return modulus > SAFE_MIN ? divReal(value, modulus) : ONE;
}

function takeSigns(x: Vector, signs: Int32Array | null): void {
  for (let i = 0; i < x.length; i++) {
    const sign = signOf(x.get(i));
    x.set(i, sign);
    if (signs) signs[i] = re(sign);
  }
}

function hasSigns(x: Vector, signs: Int32Array): boolean {
  for (let i = 0; i < x.length; i++) if (re(signOf(x.get(i))) !== signs[i]) return false;
  return true;
}
