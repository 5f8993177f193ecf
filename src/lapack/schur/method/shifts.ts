/** The shifts of the QR iteration, and the vectors that start their bulges. */
import {
  COMPLEX,
  type Scalar,
  ZERO,
  abs1,
  add,
  div,
  divReal,
  im,
  mul,
  mulReal,
  re,
  scalar,
  sub,
} from '../../../core/scalar';
import { squareRoot } from '../../../core/square-root';
import type { Matrix } from '../../../core/views';

/** Two shifts. For a real matrix they are real or conjugate. */
export interface ShiftPair {
  re1: number;
  im1: number;
  re2: number;
  im2: number;
}

/** The first elements of a column; the others are zero. */
export interface Start {
  x0: Scalar;
  x1: Scalar;
  x2: Scalar;
}

function twice(shift: Scalar): ShiftPair {
  return { re1: re(shift), im1: im(shift), re2: re(shift), im2: im(shift) };
}

/** From the 2 x 2 block that ends at `hi`: a conjugate pair, or else its eigenvalue nearer to the corner. */
export function standardShifts(h: Matrix, hi: number): ShiftPair {
  const corner = h.get(hi - 1, hi - 1);
  const halfGap = mulReal(sub(h.get(hi - 2, hi - 2), corner), 0.5);
  const above = h.get(hi - 2, hi - 1);
  const below = h.get(hi - 1, hi - 2);
  const unit = abs1(halfGap) + Math.sqrt(abs1(above)) * Math.sqrt(abs1(below));
  if (unit === 0 || abs1(above) === 0) return twice(corner);
  // The eigenvalues are corner + unit (p +- sqrt(p^2 + q)).
  const p = divReal(halfGap, unit);
  const q = abs1(above) > abs1(below) ? scaledProduct(above, below, unit) : scaledProduct(below, above, unit);
  const discriminant = add(mul(p, p), q);
  if (!COMPLEX && re(discriminant) < 0) {
    const mean = re(corner) + re(halfGap);
    const y = unit * Math.sqrt(-re(discriminant));
    return { re1: mean, im1: y, re2: mean, im2: -y };
  }
  const root = squareRoot(discriminant);
  const farther = re(p) * re(root) + im(p) * im(root) < 0 || (!COMPLEX && re(p) === 0) ? sub(p, root) : add(p, root);
  return twice(abs1(farther) === 0 ? corner : sub(corner, mulReal(div(q, farther), unit)));
}

/** larger smaller / unit^2, where that is at most 1. */
function scaledProduct(larger: Scalar, smaller: Scalar, unit: number): Scalar {
  const size = abs1(larger);
  const root = Math.sqrt(size) / unit;
  return mul(divReal(larger, size), mulReal(mulReal(smaller, root), root));
}

/** Shifts that break a cycle: beside H(k, k), at a distance like that of the subdiagonal in the rows `near` and `far`. */
export function exceptionalShifts(h: Matrix, k: number, near: number, far: number): ShiftPair {
  const size = abs1(h.get(near, near - 1)) + (COMPLEX ? 0 : abs1(h.get(far, far - 1)));
  const centre = add(h.get(k, k), scalar(0.75 * size));
  if (COMPLEX) return twice(centre);
  const y = Math.sqrt(0.4375) * size;
  return { re1: re(centre), im1: y, re2: re(centre), im2: -y };
}

/** A multiple of the first column of (H - s1) (H - s2), for the block from row k on. */
export function doubleShiftStart(h: Matrix, k: number, { re1, im1, re2, im2 }: ShiftPair): Start {
  const first = sub(h.get(k, k), scalar(re1, im1));
  const second = sub(h.get(k, k), scalar(re2, im2));
  const unit = abs1(second) + abs1(h.get(k + 1, k)) + (COMPLEX ? 0 : Math.abs(im2));
  if (unit === 0) return { x0: ZERO, x1: ZERO, x2: ZERO };
  const below = divReal(h.get(k + 1, k), unit);
  const x0 = add(mul(below, h.get(k, k + 1)), mul(first, divReal(second, unit)));
  return {
    x0: COMPLEX ? x0 : sub(x0, scalar(im1 * (im2 / unit))),
    x1: mul(below, add(first, sub(h.get(k + 1, k + 1), scalar(re2, im2)))),
    x2: mul(below, h.get(k + 2, k + 1)),
  };
}

/** The first column of H - s1. */
export function singleShiftStart(h: Matrix, k: number, { re1, im1 }: ShiftPair): Start {
  return { x0: sub(h.get(k, k), scalar(re1, im1)), x1: h.get(k + 1, k), x2: ZERO };
}
