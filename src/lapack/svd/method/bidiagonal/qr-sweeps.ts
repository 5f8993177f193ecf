/** One step of the implicit QR iteration on an unreduced block. */
import { copySign } from '../../../../core/floats';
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

function announce({ head, tail, step, left, right }: Chase): void {
  left.begin(head, step, Math.abs(tail - head));
  right.begin(head, step, Math.abs(tail - head));
}

/** Demmel and Kahan's sweep without a subtraction, which changes no singular value by more than a few ulps. */
export function zeroShiftSweep({ d, e }: Bidiagonal, chase: Chase): void {
  const { head, tail, step, behind, left, right } = chase;
  announce(chase);
  fromRight.c = fromLeft.c = 1;
  for (let i = head; i !== tail; i += step) {
    const r = fromRight.make(d[i] * fromRight.c, e[i + behind]);
    if (i !== head) e[i - step + behind] = fromLeft.s * r;
    d[i] = fromLeft.make(fromLeft.c * r, d[i + step] * fromRight.s);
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
    const r = fromRight.make(kept, bulge);
    if (i !== head) e[i - step + behind] = r;
    const { c, s } = fromRight;
    const above = c * beside - s * diagonal;
    const below = c * d[i + step];
    d[i] = fromLeft.make(c * diagonal + s * beside, s * d[i + step]);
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
