// Householder's reduction to Hessenberg form, on contiguous columns. `spareAt` has room for 2 hi + 4 elements.
import { COMPLEX } from './shared/build';
import { set } from './shared/elements';
import { ELEMENT_BYTES, REAL_BYTES, SINGLY, WIDTH, bytes, get, getIm, getRe, put, zero } from './shared/lanes';
import { addColumns, addOuterProduct, reflect } from './matrix-vector';
import { scale } from './vector';

/** Between this and its reciprocal, a sum of squares and all that follows from it have their digits. */
const LEAST_SQUARE: f64 = REAL_BYTES === 8 ? 1e-280 : 1e-60;

function sumOfSquares(reals: i32, x: i32): f64 {
  let sum: f64 = 0;
  for (; reals > 0; reals--, x += REAL_BYTES) sum += getRe(x) * getRe(x);
  return sum;
}

/** v = a stored vector with its leading 1. */
function unpack(length: i32, stored: i32, step: i32, v: i32, vStep: i32): void {
  set(v, 1, 0);
  for (let i = 1; i < length; i++) put(v + i * vStep, get(stored + i * step, SINGLY), SINGLY);
}

/** Reduces the columns from j on, up to the end or to one that is zero or needs scaling. Returns that column. */
export function reduceColumns(aAt: i32, ld: i32, n: i32, j: i32, hi: i32, tauAt: i32, spareAt: i32): i32 {
  const yAt = spareAt + hi * WIDTH;
  for (; j < hi - 1; j++) {
    const length = hi - j - 1,
      xAt = aAt + (j + 1) * WIDTH + j * ld,
      x = bytes(xAt),
      tau = bytes(tauAt + j * WIDTH);
    const re = getRe(x),
      im = getIm(x),
      tail = sumOfSquares(length * WIDTH - 1, x + REAL_BYTES);
    if (length === 1 && im === 0) {
      set(tau, 0, 0);
      continue;
    }
    if (!(tail > LEAST_SQUARE && (tail + re * re) * LEAST_SQUARE < 1)) break;
    const beta = -copysign(sqrt(tail + re * re), re),
      head = re - beta,
      square = head * head + im * im;
    scale(length - 1, COMPLEX ? head / square : 1 / head, COMPLEX ? -im / square : 0, xAt + WIDTH, WIDTH);
    set(x, beta, 0);
    set(tau, -head / beta, -im / beta);
    unpack(length, x, ELEMENT_BYTES, bytes(spareAt), ELEMENT_BYTES);
    for (let i = 0; i < hi; i++) put(bytes(yAt) + i * ELEMENT_BYTES, zero(), SINGLY);
    addColumns(hi, length, 1, 0, aAt + (j + 1) * ld, ld, 1, spareAt, WIDTH, 1, yAt);
    addOuterProduct(hi, length, -getRe(tau), -getIm(tau), yAt, 1, spareAt, WIDTH, -1, aAt + (j + 1) * ld, ld);
    reflect(length, n - j - 1, -getRe(tau), getIm(tau), spareAt, xAt + ld, ld, yAt);
  }
  return j;
}

/** Applies a stored reflector, whose elements are `step` bytes apart, to `length` rows of C. */
// prettier-ignore
function applyStored(
  length: i32, upsideDown: bool, stored: i32, step: i32, tau: i32, cAt: i32, cols: i32, ldc: i32, spareAt: i32,
): void {
  if (getRe(tau) === 0 && getIm(tau) === 0) return;
  const v = bytes(upsideDown ? spareAt + (length - 1) * WIDTH : spareAt);
  unpack(length, stored, step, v, upsideDown ? -ELEMENT_BYTES : ELEMENT_BYTES);
  reflect(length, cols, -getRe(tau), -getIm(tau), spareAt, cAt, ldc, spareAt + length * WIDTH);
}

/** C = Q C. `upsideDown`, the reflectors act on its rows in reverse order. */
// prettier-ignore
export function applyReflectors(
  n: i32, upsideDown: bool, aAt: i32, aRow: i32, aCol: i32, tauAt: i32, cAt: i32, cols: i32, ldc: i32, spareAt: i32,
): void {
  for (let j = n - 2; j >= 0; j--) {
    const stored = bytes(aAt + (j + 1) * aRow + j * aCol), top = upsideDown ? cAt : cAt + (j + 1) * WIDTH;
    applyStored(n - j - 1, upsideDown, stored, bytes(aRow), bytes(tauAt + j * WIDTH), top, cols, ldc, spareAt);
  }
}
