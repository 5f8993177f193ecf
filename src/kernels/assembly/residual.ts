import { COMPLEX, Real } from './shared/build';
import { ELEMENT_BYTES, REAL_BYTES, bytes, getIm, getRe, productIm, productRe } from './shared/lanes';

function subtract(r: i32, re: f64, im: f64): void {
  store<Real>(r, <Real>(getRe(r) - re));
  if (COMPLEX) store<Real>(r, <Real>(getIm(r) - im), REAL_BYTES);
}

function size(re: f64, im: f64): f64 {
  return COMPLEX ? abs(re) + abs(im) : abs(re);
}

function sizeTimes(re: f64, im: f64, factor: f64): f64 {
  return COMPLEX ? abs(re) * factor + abs(im) * factor : abs(re) * factor;
}

/** For contiguous vectors and columns. `terms` is an address. */
// prettier-ignore
export function subtractProduct(
  n: i32, below: i32, above: i32, aAt: i32, aCol: i32, straight: bool, transposed: bool, sign: f64, xAt: i32, rAt: i32, terms: i32,
): void {
  const x = bytes(xAt), r = bytes(rAt);
  for (let j = 0; j < n; j++) {
    const column = bytes(aAt + j * aCol), xRe = getRe(x + j * ELEMENT_BYTES), xIm = getIm(x + j * ELEMENT_BYTES);
    let sumRe: f64 = 0, sumIm: f64 = 0, sum: f64 = 0;
    for (let i = max(0, j - above), end = min(n, j + below + 1); i < end; i++) {
      const at = i * ELEMENT_BYTES, isShared = straight && transposed && i === j;
      const re = getRe(column + at), im = isShared && sign < 0 ? 0 : getIm(column + at);
      if (straight) {
        subtract(r + at, productRe(re, im, xRe, xIm), productIm(re, im, xRe, xIm));
        store<f64>(terms + 8 * i, load<f64>(terms + 8 * i) + sizeTimes(re, im, size(xRe, xIm)));
      }
      if (!transposed || isShared) continue;
      const yRe = getRe(x + at), yIm = getIm(x + at);
      sumRe += productRe(re, sign * im, yRe, yIm);
      sumIm += productIm(re, sign * im, yRe, yIm);
      sum += sizeTimes(re, im, size(yRe, yIm));
    }
    subtract(r + j * ELEMENT_BYTES, sumRe, sumIm);
    store<f64>(terms + 8 * j, load<f64>(terms + 8 * j) + sum);
  }
}
