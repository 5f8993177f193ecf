/** Sweeps of rotations along a bidiagonal matrix, above all the steps of the implicit QR iteration. */
import { copySign, hypot } from '../../../../core/floats';
import type { Bidiagonal } from './bidiagonal';
import { Givens } from '../../../../aux/rotations/method/givens';
import type { RotatedVectors } from './rotated-vectors';

/**
 * A block as a sweep meets it: from d[head] in steps of 1 or -1. Going up is going down on the transpose with its order
 * reversed, so the two sides change places. e[i + behind] joins d[i] and d[i + step].
 */
export interface Chase {
  head: number;
  tail: number;
  step: number;
  behind: number;
  left: RotatedVectors;
  right: RotatedVectors;
}

const fromRight = new Givens();
const fromLeft = new Givens();

/** Makes the rotation as `lartg` does, with c >= 0, and returns r. That choice decides the signs of the vectors. */
function make(givens: Givens, f: number, g: number): number {
  const sign = 1 - 2 * Number(f < 0);
  const r = sign * givens.make(f, g);
  givens.c *= sign;
  givens.s *= sign;
  return r;
}

/**
 * The right rotation of (f, g), whose r it returns, and the left one that removes the bulge which that makes in
 * [diagonal beside; 0 following]. The second does not depend on r, so it need not wait for the first square root.
 */
function makeBoth(f: number, g: number, diagonal: number, beside: number, following: number): number {
  const p = f * diagonal + g * beside;
  const q = g * following;
  const r = make(fromRight, f, g);
  if (f * f > 1e-290 && p * p > 1e-290 && p * p + q * q < Infinity) make(fromLeft, p, q);
  else make(fromLeft, fromRight.c * diagonal + fromRight.s * beside, fromRight.s * following);
  return r;
}

function announce({ head, tail, step, left, right }: Chase): void {
  left.begin(head, step, Math.abs(tail - head));
  right.begin(head, step, Math.abs(tail - head));
}

/**
 * Rotations from the right make B lower bidiagonal, in the same storage. If e is as long as d, B has one more column,
 * which they empty.
 */
export function makeLower({ d, e }: Bidiagonal, right: RotatedVectors): void {
  if (e.length > 0) right.begin(0, 1, e.length);
  for (let i = 0; i < e.length; i++) {
    d[i] = make(fromRight, d[i], e[i]);
    right.push(fromRight.c, fromRight.s);
    e[i] = i + 1 < d.length ? fromRight.s * d[i + 1] : 0;
    if (i + 1 < d.length) d[i + 1] *= fromRight.c;
  }
}

/** Demmel and Kahan's sweep without a subtraction, which changes no singular value by more than a few ulps. */
export function zeroShiftSweep({ d, e }: Bidiagonal, chase: Chase): void {
  const { head, tail, step, behind, left, right } = chase;
  announce(chase);
  fromRight.c = fromLeft.c = 1;
  for (let i = head; i !== tail; i += step) {
    const r = make(fromRight, d[i] * fromRight.c, e[i + behind]);
    if (i !== head) e[i - step + behind] = fromLeft.s * r;
    d[i] = make(fromLeft, fromLeft.c * r, d[i + step] * fromRight.s);
    right.push(fromRight.c, fromRight.s);
    left.push(fromLeft.c, fromLeft.s);
  }
  const corner = d[tail] * fromRight.c;
  d[tail] = corner * fromLeft.c;
  e[tail - step + behind] = corner * fromLeft.s;
}

/** Golub and Kahan's sweep: the first rotation is that of B^T B - shift^2, and the others chase its bulge out. */
export function shiftedSweep({ d, e }: Bidiagonal, chase: Chase, shift: number): void {
  const { head, tail, step, behind, left, right } = chase;
  announce(chase);
  let diagonal = d[head];
  let beside = e[head + behind];
  let kept = (Math.abs(diagonal) - shift) * (copySign(1, diagonal) + shift / diagonal);
  let bulge = beside;
  for (let i = head; i !== tail; i += step) {
    const following = d[i + step];
    const r = makeBoth(kept, bulge, diagonal, beside, following);
    if (i !== head) e[i - step + behind] = r;
    const { c, s } = fromRight;
    const above = c * beside - s * diagonal;
    const below = c * following;
    const top = c * diagonal + s * beside;
    const bottom = s * following;
    // The rotated element is less accurate than the length, but has the sign that goes with the rotation.
    d[i] = hypot(top, bottom) * (1 - 2 * Number(fromLeft.c * top + fromLeft.s * bottom < 0));
    kept = fromLeft.c * above + fromLeft.s * below;
    diagonal = fromLeft.c * below - fromLeft.s * above;
    const next = i + step === tail ? 0 : e[i + step + behind];
    bulge = fromLeft.s * next;
    beside = fromLeft.c * next;
    right.push(c, s);
    left.push(fromLeft.c, fromLeft.s);
  }
  d[tail] = diagonal;
  e[tail - step + behind] = kept;
}
