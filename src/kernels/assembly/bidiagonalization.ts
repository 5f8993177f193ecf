// Householder's reduction to bidiagonal form, one reflector at a time, on contiguous columns.
import { COMPLEX, Real } from './shared/build';
import { set } from './shared/elements';
import {
  ELEMENT_BYTES,
  LANES,
  REAL_BYTES,
  SINGLY,
  WHOLE,
  WIDTH,
  add,
  addTimes,
  bytes,
  crossed,
  crosswise,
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
  straight,
  times,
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
function make(length: i32, x: i32, step: i32, tau: i32, sign: f64): void {
  let re = getRe(x),
    im = getIm(x);
  const tail = tailSquares(length, x, step, 1);
  let squares = tail + re * re;
  if (tail === 0 && tailSquares(length, x, step, HUGE) === 0) return set(tau, 0, 0);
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
function reflectColumns(n: i32, cols: i32, re: f64, im: f64, tail: i32, c0: i32, ld: i32): void {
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

function partRe(at: i32): v128 {
  return v128.load_splat<Real>(at);
}

function partIm(at: i32, sign: v128): v128 {
  return COMPLEX ? mul(v128.load_splat<Real>(at, REAL_BYTES), sign) : sign;
}

// C = C (I - tau conj(v) v^T), where v is 1 and then n elements of a row of the same matrix. Rows go four vectors at a
// time, and their sums stay in registers. Again the last stands in for missing ones.
// prettier-ignore
function reflectRows(count: i32, n: i32, re: f64, im: f64, v: i32, c: i32, ld: i32, whole: bool): void {
  const step = whole ? 16 : ELEMENT_BYTES, conjugated = crosswise(-1, 1), plain = crosswise(1, 1);
  const tauRe = straight(-re, 1), tauIm = crosswise(-im, 1);
  for (; count > 0; count -= 4, c += 4 * step) {
    const to1 = count > 1 ? step : 0, to2 = count > 2 ? 2 * step : to1, to3 = count > 3 ? 3 * step : to2;
    let s0 = zero(), s1 = zero(), s2 = zero(), s3 = zero();
    for (let j = 0, x = v + ld, at = c + ld; j < n; j++, x += ld, at += ld) {
      const w = partRe(x), z = partIm(x, conjugated);
      s0 = addTimes(s0, w, z, get(at, whole)); s1 = addTimes(s1, w, z, get(at + to1, whole));
      s2 = addTimes(s2, w, z, get(at + to2, whole)); s3 = addTimes(s3, w, z, get(at + to3, whole));
    }
    const h0 = get(c, whole), h1 = get(c + to1, whole), h2 = get(c + to2, whole), h3 = get(c + to3, whole);
    s0 = times(tauRe, tauIm, add(h0, s0)); s1 = times(tauRe, tauIm, add(h1, s1));
    s2 = times(tauRe, tauIm, add(h2, s2)); s3 = times(tauRe, tauIm, add(h3, s3));
    put(c, add(h0, s0), whole); put(c + to1, add(h1, s1), whole); put(c + to2, add(h2, s2), whole); put(c + to3, add(h3, s3), whole);
    for (let j = 0, x = v + ld, at = c + ld; j < n; j++, x += ld, at += ld) {
      const w = partRe(x), z = partIm(x, plain);
      const x0 = get(at, whole), x1 = get(at + to1, whole), x2 = get(at + to2, whole), x3 = get(at + to3, whole);
      put(at, addTimes(x0, w, z, s0), whole); put(at + to1, addTimes(x1, w, z, s1), whole);
      put(at + to2, addTimes(x2, w, z, s2), whole); put(at + to3, addTimes(x3, w, z, s3), whole);
    }
  }
}

/** As `bidiagonalize`, for an A whose norms do not overflow. */
// prettier-ignore
export function reduce(m: i32, n: i32, aAt: i32, aCol: i32, tauqAt: i32, taupAt: i32): void {
  const ld = bytes(aCol);
  for (let j = 0; j < n; j++) {
    const below = m - j - 1, behind = n - j - 1, odd = below & (LANES - 1);
    const corner = bytes(aAt + j * (WIDTH + aCol)), row = corner + ld, rest = row + ELEMENT_BYTES;
    const tauq = bytes(tauqAt + j * WIDTH), taup = bytes(taupAt + j * WIDTH);
    make(below + 1, corner, ELEMENT_BYTES, tauq, 1);
    if (behind === 0) return set(taup, 0, 0);
    if (getRe(tauq) !== 0) reflectColumns(below, behind, getRe(tauq), -getIm(tauq), corner + ELEMENT_BYTES, row, ld);
    make(behind, row, ld, taup, -1);
    if (getRe(taup) === 0) continue;
    inline.always(reflectRows(below / LANES, behind - 1, getRe(taup), getIm(taup), row, rest, ld, WHOLE));
    inline.always(reflectRows(odd, behind - 1, getRe(taup), getIm(taup), row, rest + (below - odd) * ELEMENT_BYTES, ld, SINGLY));
  }
}

/**
 * C = H(1) ... H(count) C, for the reflectors under the diagonal of A, which has m rows and any strides. `skips` is 1 if C
 * starts as the identity, of which H(j) leaves the columns before j alone. `spareAt` has room for m elements.
 */
// prettier-ignore
export function multiply(
  m: i32, count: i32, aAt: i32, aRow: i32, aCol: i32, sign: f64, tauAt: i32,
  cols: i32, cAt: i32, cCol: i32, skips: i32, spareAt: i32,
): void {
  const flip = pair(0, 0 * sign), step = bytes(aRow);
  for (let j = count - 1; j >= 0; j--) {
    const tau = bytes(tauAt + j * WIDTH), below = m - j - 1;
    if (getRe(tau) === 0) continue;
    let tail = bytes(aAt + (j + 1) * aRow + j * aCol);
    if (aRow !== WIDTH || sign < 0) {
      for (let i = 0; i < below; i++) put(bytes(spareAt) + i * ELEMENT_BYTES, v128.xor(get(tail + i * step, SINGLY), flip), SINGLY);
      tail = bytes(spareAt);
    }
    reflectColumns(below, cols - skips * j, getRe(tau), getIm(tau), tail, bytes(cAt + j * (WIDTH + skips * cCol)), bytes(cCol));
  }
}

function setIdentity(rows: i32, cols: i32, a: i32, ld: i32): void {
  for (let j = 0; j < cols; j++, a += ld) {
    for (let i = 0; i < rows; i++) set(a + i * ELEMENT_BYTES, f64(i === j), 0);
  }
}

/** A = U B V^H, where U or V may have no columns. `spareAt` has room for 2 n + m elements. */
// prettier-ignore
export function reduceAndForm(
  m: i32, n: i32, aAt: i32, aCol: i32, uCols: i32, uAt: i32, uCol: i32, vCols: i32, vAt: i32, vCol: i32, spareAt: i32,
): void {
  const tauqAt = spareAt + m * WIDTH, taupAt = tauqAt + n * WIDTH;
  setIdentity(m, uCols, bytes(uAt), bytes(uCol));
  setIdentity(n, vCols, bytes(vAt), bytes(vCol));
  reduce(m, n, aAt, aCol, tauqAt, taupAt);
  multiply(m, n, aAt, WIDTH, aCol, 1, tauqAt, uCols, uAt, uCol, 1, spareAt);
  multiply(n - 1, n - 1, aAt + aCol, aCol, WIDTH, -1, taupAt, vCols - 1, vAt + WIDTH + vCol, vCol, 1, spareAt);
}
