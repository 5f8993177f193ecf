// Short Householder reflectors, made and applied in one call. What they are applied to has contiguous columns.
import { COMPLEX } from './shared/build';
import { set } from './shared/elements';
import {
  ELEMENT_BYTES,
  LANES,
  REAL_BYTES,
  SINGLY,
  WHOLE,
  WIDTH,
  addTimes,
  bytes,
  crossed,
  dotIm,
  dotRe,
  get,
  getIm,
  getRe,
  mul,
  mulAdd,
  pair,
  productIm,
  productRe,
  put,
  zero,
} from './shared/lanes';

const HUGE: f64 = 4.149515568880993e180; // 2^600

function tailSquares(length: i32, x: i32, step: i32, factor: f64): f64 {
  let sum: f64 = COMPLEX ? getIm(x) * factor * (getIm(x) * factor) : 0;
  for (x += step; length > 1; length--, x += step) {
    const re = getRe(x) * factor,
      im = getIm(x) * factor;
    sum += productRe(re, im, re, -im);
  }
  return sum;
}

/** As `makeReflector`, with tau conjugated if `sign` is -1. */
export function make(length: i32, x: i32, step: i32, tau: i32, sign: f64): void {
  let re = getRe(x),
    im = getIm(x);
  const tail = inline.always(tailSquares(length, x, step, 1));
  let squares = tail + re * re;
  if (tail === 0 && ((length === 1 && im === 0) || tailSquares(length, x, step, HUGE) === 0)) return set(tau, 0, 0);
  let up: f64 = 1,
    down: f64 = 1,
    undo: f64 = 1;
  if (!(squares > 1e-280 && squares < 1e280)) {
    if (squares < 1) up = HUGE;
    else down = 1 / HUGE;
    undo = 1 / (up * down);
    re *= up * down;
    im *= up * down;
    squares = tailSquares(length, x, step, up * down) + re * re;
  }
  const beta = -copysign(sqrt(squares), re),
    head = re - beta,
    square = head * head + im * im;
  const scaleRe = COMPLEX ? (head / square) * down : down / head,
    scaleIm = COMPLEX ? (-im / square) * down : 0;
  for (let i = 1, at = x + step; i < length; i++, at += step) {
    const xRe = getRe(at) * up,
      xIm = getIm(at) * up;
    set(at, productRe(scaleRe, scaleIm, xRe, xIm), productIm(scaleRe, scaleIm, xRe, xIm));
  }
  set(x, beta * undo, 0);
  set(tau, -head / beta, (-sign * im) / beta);
}

/** -tau v^H c in every element, from the first element of c and the two sums of the product of the tails. */
function weight(re: f64, im: f64, c: i32, sum: v128, crossedSum: v128): v128 {
  const sumRe = getRe(c) + dotRe(sum, 1, -1),
    sumIm = getIm(c) + dotIm(crossedSum, 1, -1);
  return pair(productRe(-re, -im, sumRe, sumIm), productIm(-re, -im, sumRe, sumIm));
}

// C = (I - tau v v^H) C, where v is 1 and then the n elements at `tail`. Columns go four at a time. The last stands in
// for missing ones, so all four are read before any is written.
// prettier-ignore
export function reflectColumns(n: i32, cols: i32, re: f64, im: f64, tail: i32, c0: i32, ld: i32): void {
  const end = ELEMENT_BYTES * (n + 1), wholeEnd = end - ELEMENT_BYTES * (n & (LANES - 1)), v = tail - ELEMENT_BYTES;
  for (; cols > 0; cols -= 4, c0 += 4 * ld) {
    const c1 = cols > 1 ? c0 + ld : c0, c2 = cols > 2 ? c1 + ld : c1, c3 = cols > 3 ? c2 + ld : c2;
    let s0 = zero(), s1 = zero(), s2 = zero(), s3 = zero(), t0 = zero(), t1 = zero(), t2 = zero(), t3 = zero();
    for (let i = ELEMENT_BYTES; i < end; ) {
      let x: v128, x0: v128, x1: v128, x2: v128, x3: v128;
      if (i < wholeEnd) {
        x = get(v + i, WHOLE); x0 = get(c0 + i, WHOLE); x1 = get(c1 + i, WHOLE); x2 = get(c2 + i, WHOLE); x3 = get(c3 + i, WHOLE);
        i += 16;
      } else {
        x = get(v + i, SINGLY); x0 = get(c0 + i, SINGLY); x1 = get(c1 + i, SINGLY); x2 = get(c2 + i, SINGLY); x3 = get(c3 + i, SINGLY);
        i += ELEMENT_BYTES;
      }
      s0 = mulAdd(x0, x, s0); s1 = mulAdd(x1, x, s1); s2 = mulAdd(x2, x, s2); s3 = mulAdd(x3, x, s3);
      if (!COMPLEX) continue;
      x = crossed(x);
      t0 = mulAdd(x0, x, t0); t1 = mulAdd(x1, x, t1); t2 = mulAdd(x2, x, t2); t3 = mulAdd(x3, x, t3);
    }
    const w0 = weight(re, im, c0, s0, t0), w1 = weight(re, im, c1, s1, t1);
    const w2 = weight(re, im, c2, s2, t2), w3 = weight(re, im, c3, s3, t3);
    addToFour(pair(1, 0), c0, c1, c2, c3, w0, w1, w2, w3, SINGLY);
    let i = ELEMENT_BYTES;
    for (; i < wholeEnd; i += 16) addToFour(get(v + i, WHOLE), c0 + i, c1 + i, c2 + i, c3 + i, w0, w1, w2, w3, WHOLE);
    for (; i < end; i += ELEMENT_BYTES) addToFour(get(v + i, SINGLY), c0 + i, c1 + i, c2 + i, c3 + i, w0, w1, w2, w3, SINGLY);
  }
}

// prettier-ignore
function addToFour(x: v128, c0: i32, c1: i32, c2: i32, c3: i32, w0: v128, w1: v128, w2: v128, w3: v128, whole: bool): void {
  const x0 = get(c0, whole), x1 = get(c1, whole), x2 = get(c2, whole), x3 = get(c3, whole);
  let s = x, c = x;
  if (COMPLEX) {
    s = REAL_BYTES === 8 ? v128.shuffle<f64>(x, x, 0, 0) : v128.shuffle<f32>(x, x, 0, 0, 2, 2);
    c = mul(pair(-1, 1), REAL_BYTES === 8 ? v128.shuffle<f64>(x, x, 1, 1) : v128.shuffle<f32>(x, x, 1, 1, 3, 3));
  }
  put(c0, addTimes(x0, s, c, w0), whole); put(c1, addTimes(x1, s, c, w1), whole);
  put(c2, addTimes(x2, s, c, w2), whole); put(c3, addTimes(x3, s, c, w3), whole);
}

/** The same for a stored reflector of any stride, which `sign` may conjugate. `spareAt` has room for its elements. */
// prettier-ignore
export function reflect(length: i32, re: f64, im: f64, vAt: i32, stride: i32, sign: f64, cols: i32, cAt: i32, cCol: i32, spareAt: i32): void {
  if (re === 0 && im === 0) return;
  if (stride !== WIDTH || sign < 0) {
    const flip = pair(0, 0 * sign);
    for (let i = 1; i < length; i++) put(bytes(spareAt + i * WIDTH), v128.xor(get(bytes(vAt + i * stride), SINGLY), flip), SINGLY);
    vAt = spareAt;
  }
  reflectColumns(length - 1, cols, re, im, bytes(vAt + WIDTH), bytes(cAt), bytes(cCol));
}

/**
 * C = H(1) ... H(count) C or its `adjoint` times C, for the reflectors under the diagonal of A, which has m rows and any
 * strides. `skips` is 1 if C starts as the identity, of which H(j) leaves the columns before j alone.
 */
// prettier-ignore
export function multiply(
  m: i32, count: i32, adjoint: bool, aAt: i32, aRow: i32, aCol: i32, sign: f64, tauAt: i32, tauStride: i32, tauSign: f64,
  cols: i32, cAt: i32, cCol: i32, skips: i32, spareAt: i32,
): void {
  for (let done = 0; done < count; done++) {
    const j = adjoint ? done : count - 1 - done, tau = bytes(tauAt + j * tauStride), im = (adjoint ? -tauSign : tauSign) * getIm(tau);
    reflect(m - j, getRe(tau), im, aAt + j * (aRow + aCol), aRow, sign, cols - skips * j, cAt + j * (WIDTH + skips * cCol), cCol, spareAt);
  }
}

/** As `triangularizePanel`, for an A whose norms do not overflow. */
export function triangularize(m: i32, n: i32, aAt: i32, aCol: i32, tauAt: i32, tauStride: i32): void {
  for (let j = 0; j < min(m, n); j++, aAt += WIDTH + aCol, tauAt += tauStride) {
    const tau = bytes(tauAt);
    make(m - j, bytes(aAt), ELEMENT_BYTES, tau, 1);
    reflect(m - j, getRe(tau), -getIm(tau), aAt, WIDTH, 1, n - j - 1, aAt + aCol, aCol, 0);
  }
}
