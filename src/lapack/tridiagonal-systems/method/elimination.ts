/** The pieces of Gaussian elimination with partial pivoting, which gttrf, gttrs and gtsv put together. */
import { type Scalar, ZERO, abs1, div, isZero, mul, neg, sub } from '../../../core/scalar';
import type { Vector, VectorOperand } from '../../../core/views';
import type { Tridiagonal } from './tridiagonal';

/** P A = L U. The multipliers of L are in dl, and U is in d, du and du2. */
export interface TridiagonalLu extends Tridiagonal {
  du2: Vector;
  pivots: Int32Array;
}

/** Whether row i + 1 has the pivot of step i. */
export function needsExchange(dl: Vector, d: Vector, i: number): boolean {
  return !(abs1(d.get(i)) >= abs1(dl.get(i)));
}

/** Step i, which finishes row i of U, and returns its multiplier. `du2` may be the head of `dl`. */
export function eliminateBelow(dl: Vector, d: Vector, du: Vector, du2: Vector, i: number, exchanges: boolean): Scalar {
  const diagonal = d.get(i);
  const below = dl.get(i);
  const beside = du.get(i);
  const next = d.get(i + 1);
  if (!exchanges) {
    const multiplier = isZero(diagonal) ? below : div(below, diagonal);
    d.set(i + 1, sub(next, mul(multiplier, beside)));
    if (i < du2.length) du2.set(i, ZERO);
    return multiplier;
  }
  const multiplier = div(diagonal, below);
  d.set(i, below);
  du.set(i, next);
  d.set(i + 1, sub(beside, mul(multiplier, next)));
  if (i < du2.length) {
    du2.set(i, du.get(i + 1));
    du.set(i + 1, neg(mul(multiplier, du.get(i + 1))));
  }
  return multiplier;
}

/** Step i on the elements of a right-hand side. */
export function applyStep(multiplier: Scalar, exchanges: boolean, x: Vector, i: number): void {
  const pivotal = x.get(exchanges ? i + 1 : i);
  x.set(i + 1, sub(x.get(exchanges ? i : i + 1), mul(multiplier, pivotal)));
  x.set(i, pivotal);
}

/** x = T^-1 x, for the lower triangular T with this diagonal and these two under it. */
export function substituteForward(d: VectorOperand, first: VectorOperand, second: VectorOperand, x: Vector): void {
  let last = ZERO;
  let lastButOne = ZERO;
  for (let i = 0; i < x.length; i++) {
    let rest = x.get(i);
    if (i > 1) rest = sub(rest, mul(second.get(i - 2), lastButOne));
    if (i > 0) rest = sub(rest, mul(first.get(i - 1), last));
    lastButOne = last;
    last = div(rest, d.get(i));
    x.set(i, last);
  }
}

/** x = U^-1 x. */
export function substituteBackward(d: Vector, du: Vector, du2: Vector, x: Vector): void {
  substituteForward(d.reversed(), du.reversed(), du2.reversed(), x.reversed());
}
