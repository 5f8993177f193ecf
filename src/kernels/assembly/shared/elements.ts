// Single elements, at their addresses.
import { COMPLEX, Real } from './build';
import { REAL_BYTES, crosswise, get, getIm, getRe, productIm, productRe, put, straight } from './lanes';

export function set(at: i32, re: f64, im: f64): void {
  store<Real>(at, <Real>re);
  if (COMPLEX) store<Real>(at + REAL_BYTES, <Real>im);
}

/** |re| + |im|. */
export function size(at: i32): f64 {
  return COMPLEX ? abs(getRe(at)) + abs(getIm(at)) : abs(getRe(at));
}

export function exchange(x: i32, y: i32, whole: bool): void {
  const held = get(x, whole);
  put(x, get(y, whole), whole);
  put(y, held, whole);
}

/** y += (re + i im) (xRe + i xIm). */
export function addProductAt(y: i32, re: f64, im: f64, xRe: f64, xIm: f64): void {
  set(y, getRe(y) + productRe(re, im, xRe, xIm), getIm(y) + productIm(re, im, xRe, xIm));
}

/** The two halves of the multiplier (re + i im) x. `xSign` conjugates x, and `sign` what it will multiply. */
export function straightOf(re: f64, im: f64, x: i32, xSign: f64, sign: f64): v128 {
  return straight(productRe(re, im, getRe(x), xSign * getIm(x)), sign);
}

export function crosswiseOf(re: f64, im: f64, x: i32, xSign: f64, sign: f64): v128 {
  return crosswise(productIm(re, im, getRe(x), xSign * getIm(x)), sign);
}
