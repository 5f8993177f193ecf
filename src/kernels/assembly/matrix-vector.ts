// Matrices here have contiguous columns, which are taken four at a time so that the vector is loaded once for all four.
import { COMPLEX } from './shared/build';
import { addProductAt, crosswiseOf, straightOf } from './shared/elements';
import {
  ELEMENT_BYTES,
  LANES,
  SINGLY,
  WHOLE,
  WIDTH,
  add,
  addTimes,
  bytes,
  crossed,
  dotIm,
  dotRe,
  get,
  getIm,
  getRe,
  mulAdd,
  productIm,
  productRe,
  put,
  times,
  zero,
} from './shared/lanes';
import { axpy } from './vector';

/** y += alpha A x, for a contiguous y. */
export function addColumns(
  rows: i32,
  cols: i32,
  re: f64,
  im: f64,
  aAt: i32,
  aCol: i32,
  aSign: f64,
  xAt: i32,
  xStride: i32,
  xSign: f64,
  yAt: i32,
): void {
  const ld = bytes(aCol),
    step = bytes(xStride);
  for (; cols >= 4; cols -= 4, aAt += 4 * aCol, xAt += 4 * xStride) {
    addFourColumns(rows, re, im, bytes(aAt), ld, aSign, bytes(xAt), step, xSign, bytes(yAt));
  }
  for (; cols > 0; cols--, aAt += aCol, xAt += xStride) {
    const xRe = getRe(bytes(xAt)),
      xIm = xSign * getIm(bytes(xAt));
    axpy(rows, productRe(re, im, xRe, xIm), productIm(re, im, xRe, xIm), aAt, WIDTH, aSign, yAt, WIDTH);
  }
}

function addTwo(a: i32, ld: i32, s0: v128, c0: v128, s1: v128, c1: v128, whole: bool): v128 {
  return addTimes(times(s0, c0, get(a, whole)), s1, c1, get(a + ld, whole));
}

function addFourColumns(
  n: i32,
  re: f64,
  im: f64,
  a: i32,
  ld: i32,
  aSign: f64,
  x: i32,
  step: i32,
  xSign: f64,
  y: i32,
): void {
  const s0 = straightOf(re, im, x, xSign, aSign),
    c0 = crosswiseOf(re, im, x, xSign, aSign);
  const s1 = straightOf(re, im, x + step, xSign, aSign),
    c1 = crosswiseOf(re, im, x + step, xSign, aSign);
  const s2 = straightOf(re, im, x + 2 * step, xSign, aSign),
    c2 = crosswiseOf(re, im, x + 2 * step, xSign, aSign);
  const s3 = straightOf(re, im, x + 3 * step, xSign, aSign),
    c3 = crosswiseOf(re, im, x + 3 * step, xSign, aSign);
  for (; n >= LANES; n -= LANES, a += 16, y += 16) {
    const sum = add(addTwo(a, ld, s0, c0, s1, c1, WHOLE), addTwo(a + 2 * ld, ld, s2, c2, s3, c3, WHOLE));
    put(y, add(get(y, WHOLE), sum), WHOLE);
  }
  for (; n > 0; n--, a += ELEMENT_BYTES, y += ELEMENT_BYTES) {
    const sum = add(addTwo(a, ld, s0, c0, s1, c1, SINGLY), addTwo(a + 2 * ld, ld, s2, c2, s3, c3, SINGLY));
    put(y, add(get(y, SINGLY), sum), SINGLY);
  }
}

/** y += alpha A^T x, for a contiguous x. */
export function addDots(
  rows: i32,
  cols: i32,
  re: f64,
  im: f64,
  aAt: i32,
  aCol: i32,
  aSign: f64,
  xAt: i32,
  xSign: f64,
  yAt: i32,
  yStride: i32,
): void {
  for (; cols > 0; cols -= 4, aAt += 4 * aCol, yAt += 4 * yStride) {
    addFourDots(rows, cols, re, im, bytes(aAt), bytes(aCol), aSign, bytes(xAt), xSign, bytes(yAt), bytes(yStride));
  }
}

function addDot(y: i32, re: f64, im: f64, straightSum: v128, crossedSum: v128, aSign: f64, xSign: f64): void {
  addProductAt(y, re, im, dotRe(straightSum, aSign, xSign), dotIm(crossedSum, aSign, xSign));
}

/** With fewer than four columns left, the last one stands in for the missing ones. */
function addFourDots(
  n: i32,
  cols: i32,
  re: f64,
  im: f64,
  a0: i32,
  ld: i32,
  aSign: f64,
  x: i32,
  xSign: f64,
  y: i32,
  step: i32,
): void {
  const a1 = cols > 1 ? a0 + ld : a0,
    a2 = cols > 2 ? a1 + ld : a1,
    a3 = cols > 3 ? a2 + ld : a2;
  let s0 = zero(),
    s1 = zero(),
    s2 = zero(),
    s3 = zero();
  let c0 = zero(),
    c1 = zero(),
    c2 = zero(),
    c3 = zero();
  let i: i32 = 0;
  for (; n >= LANES; n -= LANES, i += 16) {
    const v = get(x + i, WHOLE),
      w = crossed(v);
    const v0 = get(a0 + i, WHOLE),
      v1 = get(a1 + i, WHOLE),
      v2 = get(a2 + i, WHOLE),
      v3 = get(a3 + i, WHOLE);
    s0 = mulAdd(v0, v, s0);
    s1 = mulAdd(v1, v, s1);
    s2 = mulAdd(v2, v, s2);
    s3 = mulAdd(v3, v, s3);
    if (!COMPLEX) continue;
    c0 = mulAdd(v0, w, c0);
    c1 = mulAdd(v1, w, c1);
    c2 = mulAdd(v2, w, c2);
    c3 = mulAdd(v3, w, c3);
  }
  for (; n > 0; n--, i += ELEMENT_BYTES) {
    const v = get(x + i, SINGLY),
      w = crossed(v);
    const v0 = get(a0 + i, SINGLY),
      v1 = get(a1 + i, SINGLY),
      v2 = get(a2 + i, SINGLY),
      v3 = get(a3 + i, SINGLY);
    s0 = mulAdd(v0, v, s0);
    s1 = mulAdd(v1, v, s1);
    s2 = mulAdd(v2, v, s2);
    s3 = mulAdd(v3, v, s3);
    if (!COMPLEX) continue;
    c0 = mulAdd(v0, w, c0);
    c1 = mulAdd(v1, w, c1);
    c2 = mulAdd(v2, w, c2);
    c3 = mulAdd(v3, w, c3);
  }
  addDot(y, re, im, s0, c0, aSign, xSign);
  if (cols > 1) addDot(y + step, re, im, s1, c1, aSign, xSign);
  if (cols > 2) addDot(y + 2 * step, re, im, s2, c2, aSign, xSign);
  if (cols > 3) addDot(y + 3 * step, re, im, s3, c3, aSign, xSign);
}

/** A += alpha x y^T, for a contiguous x. */
export function addOuterProduct(
  rows: i32,
  cols: i32,
  re: f64,
  im: f64,
  xAt: i32,
  xSign: f64,
  yAt: i32,
  yStride: i32,
  ySign: f64,
  aAt: i32,
  aCol: i32,
): void {
  for (; cols >= 4; cols -= 4, aAt += 4 * aCol, yAt += 4 * yStride) {
    addToFourColumns(rows, re, im, bytes(xAt), xSign, bytes(yAt), bytes(yStride), ySign, bytes(aAt), bytes(aCol));
  }
  for (; cols > 0; cols--, aAt += aCol, yAt += yStride) {
    const yRe = getRe(bytes(yAt)),
      yIm = ySign * getIm(bytes(yAt));
    axpy(rows, productRe(re, im, yRe, yIm), productIm(re, im, yRe, yIm), xAt, WIDTH, xSign, aAt, WIDTH);
  }
}

function addMultiple(a: i32, s: v128, c: v128, x: v128, whole: bool): void {
  put(a, addTimes(get(a, whole), s, c, x), whole);
}

// prettier-ignore
function addToFourColumns(n: i32, re: f64, im: f64, x: i32, xSign: f64, y: i32, step: i32, ySign: f64, a0: i32, ld: i32): void {
  const s0 = straightOf(re, im, y, ySign, xSign), c0 = crosswiseOf(re, im, y, ySign, xSign);
  const s1 = straightOf(re, im, y + step, ySign, xSign), c1 = crosswiseOf(re, im, y + step, ySign, xSign);
  const s2 = straightOf(re, im, y + 2 * step, ySign, xSign), c2 = crosswiseOf(re, im, y + 2 * step, ySign, xSign);
  const s3 = straightOf(re, im, y + 3 * step, ySign, xSign), c3 = crosswiseOf(re, im, y + 3 * step, ySign, xSign);
  const a1 = a0 + ld, a2 = a1 + ld, a3 = a2 + ld;
  let i: i32 = 0;
  for (; n >= LANES; n -= LANES, i += 16) {
    const v = get(x + i, WHOLE);
    addMultiple(a0 + i, s0, c0, v, WHOLE); addMultiple(a1 + i, s1, c1, v, WHOLE);
    addMultiple(a2 + i, s2, c2, v, WHOLE); addMultiple(a3 + i, s3, c3, v, WHOLE);
  }
  for (; n > 0; n--, i += ELEMENT_BYTES) {
    const v = get(x + i, SINGLY);
    addMultiple(a0 + i, s0, c0, v, SINGLY); addMultiple(a1 + i, s1, c1, v, SINGLY);
    addMultiple(a2 + i, s2, c2, v, SINGLY); addMultiple(a3 + i, s3, c3, v, SINGLY);
  }
}

/** A += alpha v (v^H A), for a contiguous v, while each group of columns is in cache. `spareAt` has room for four. */
export function reflect(rows: i32, cols: i32, re: f64, im: f64, vAt: i32, aAt: i32, aCol: i32, spareAt: i32): void {
  const spare = bytes(spareAt);
  for (; cols > 0; cols -= 4, aAt += 4 * aCol) {
    for (let i = 0; i < 4 * ELEMENT_BYTES; i += 16) put(spare + i, zero(), WHOLE);
    addFourDots(rows, cols, 1, 0, bytes(aAt), bytes(aCol), 1, bytes(vAt), -1, spare, ELEMENT_BYTES);
    addOuterProduct(rows, min(4, cols), re, im, vAt, 1, spareAt, WIDTH, 1, aAt, aCol);
  }
}
