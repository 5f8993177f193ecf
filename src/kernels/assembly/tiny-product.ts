// A product so small that packing would cost more than it does.
import { COMPLEX, Real } from './shared/build';
import {
  LANES,
  REAL_BYTES,
  WIDTH,
  add,
  bytes,
  crossed,
  crosswise,
  firstIm,
  firstRe,
  get,
  getIm,
  getRe,
  mul,
  mulAdd,
  pair,
  put,
  splat,
  zero,
} from './shared/lanes';
import { quotient } from './shared/quotient';

/** Columns whose sums share a pass over a row of A. In complex each has two: with the real and the imaginary parts of B. */
const GROUP: i32 = COMPLEX ? 2 : 4;

// What becomes of a row of the product.
const REPLACE: i32 = 0;
const DIVIDE: i32 = 2;

function plusTimes(sum: v128, a: v128, b: i32): v128 {
  return mulAdd(a, v128.load_splat<Real>(b), sum);
}

/** x times the multiplier with these two halves, or the two sums of a complex column put together. */
function combined(straight: v128, crosswise: v128, x: v128, y: v128): v128 {
  return COMPLEX ? add(mul(straight, x), mul(crosswise, crossed(y))) : mul(straight, x);
}

function finish(c: i32, term: v128, ending: i32, diagonal: i32, aSign: f64, whole: bool): void {
  if (ending !== REPLACE) term = add(get(c, whole), term);
  if (ending === DIVIDE) {
    if (getIm(diagonal) === 0) term = v128.div<Real>(term, v128.load_splat<Real>(diagonal));
    else term = quotient(firstRe(term), firstIm(term), getRe(diagonal), aSign * getIm(diagonal));
  }
  put(c, term, whole);
}

/**
 * alpha A B for any strides, where row i of A has `depth + slope * i` elements. The ending 0 puts it in C, 1 adds it to C,
 * and 2 then divides each row of C by the next element of that row of A. With a slope, one row of C is finished before
 * the next is begun, so that C may be B.
 */
// prettier-ignore
export function multiplyTiny(
  rows: i32, cols: i32, depth: i32, slope: i32, re: f64, im: f64, aAt: i32, aRow: i32, aCol: i32, aSign: f64,
  bAt: i32, bRow: i32, bCol: i32, bSign: f64, cAt: i32, cRow: i32, cCol: i32, ending: i32,
): void {
  const aStep = bytes(aCol), bStep = bytes(bRow), ldb = bytes(bCol), ldc = bytes(cCol);
  const s = splat(re), t = crosswise(im, 1), bySum = pair(1, aSign), byCrossedSum = pair(-aSign * bSign, bSign);
  const isDense = slope === 0 && aRow === WIDTH && cRow === WIDTH;
  for (let i = 0; i < rows; ) {
    const whole = LANES > 1 && isDense && i + LANES <= rows;
    for (let left = cols, top = bytes(bAt), c = bytes(cAt + i * cRow); left > 0; left -= GROUP, top += GROUP * ldb, c += GROUP * ldc) {
      // The last column stands in for missing ones.
      const second = left > 1 ? ldb : 0;
      const to1 = COMPLEX ? REAL_BYTES : second, to2 = COMPLEX || left < 3 ? second : 2 * ldb;
      const to3 = COMPLEX ? second + REAL_BYTES : left > 3 ? 3 * ldb : to2;
      let a = bytes(aAt + i * aRow), s0 = zero(), s1 = zero(), s2 = zero(), s3 = zero();
      for (let k = depth + slope * i, b = top; k > 0; k--, a += aStep, b += bStep) {
        const v = get(a, whole);
        s0 = plusTimes(s0, v, b); s1 = plusTimes(s1, v, b + to1); s2 = plusTimes(s2, v, b + to2); s3 = plusTimes(s3, v, b + to3);
      }
      if (COMPLEX) {
        s0 = combined(bySum, byCrossedSum, s0, s1);
        s1 = combined(bySum, byCrossedSum, s2, s3);
      }
      finish(c, combined(s, t, s0, s0), ending, a, aSign, whole);
      if (left > 1) finish(c + ldc, combined(s, t, s1, s1), ending, a, aSign, whole);
      if (COMPLEX || left < 3) continue;
      finish(c + 2 * ldc, mul(s, s2), ending, a, aSign, whole);
      if (left > 3) finish(c + 3 * ldc, mul(s, s3), ending, a, aSign, whole);
    }
    i += whole ? LANES : 1;
  }
}
