// Level-2 loops on a whole triangle of a Hermitian matrix. Its columns and all vectors are contiguous.
import { COMPLEX, Real } from './shared/build';
import { addProductAt, crosswiseOf, straightOf } from './shared/elements';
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
  dotIm,
  dotRe,
  firstIm,
  firstRe,
  get,
  getIm,
  getRe,
  mulAdd,
  pair,
  productRe,
  put,
  times,
  zero,
} from './shared/lanes';
import { quotient } from './shared/quotient';
import { sumOfSquares } from './norms';
import { axpy, dot, scale } from './vector';

/** Columns that share a pass over x and y: as many as have their multipliers and sums in registers. */
const GROUP: i32 = COMPLEX ? 2 : 4;

function addDot(y: i32, re: f64, im: f64, straightSum: v128, crossedSum: v128): void {
  addProductAt(y, re, im, dotRe(straightSum, -1, 1), dotIm(crossedSum, -1, 1));
}

/** What the bytes from i to `end` of a group of columns give, as columns and as rows. `own` is its place in x and y. */
// prettier-ignore
function passGroup(i: i32, end: i32, re: f64, im: f64, a0: i32, ld: i32, x: i32, y: i32, own: i32): void {
  const a1 = a0 + ld, a2 = a1 + ld, a3 = a2 + ld, next = own + ELEMENT_BYTES;
  const m0 = straightOf(re, im, x + own, 1, 1), m1 = straightOf(re, im, x + next, 1, 1);
  // In complex, the last two multipliers and sums are the crossed ones.
  const m2 = COMPLEX ? crosswiseOf(re, im, x + own, 1, 1) : straightOf(re, im, x + next + REAL_BYTES, 1, 1);
  const m3 = COMPLEX ? crosswiseOf(re, im, x + next, 1, 1) : straightOf(re, im, x + next + 2 * REAL_BYTES, 1, 1);
  let s0 = zero(), s1 = zero(), s2 = zero(), s3 = zero();
  for (; i < end; i += 16) {
    const v = get(x + i, WHOLE), v0 = get(a0 + i, WHOLE), v1 = get(a1 + i, WHOLE);
    const v2 = COMPLEX ? crossed(v0) : get(a2 + i, WHOLE), v3 = COMPLEX ? crossed(v1) : get(a3 + i, WHOLE);
    s0 = mulAdd(v0, v, s0); s1 = mulAdd(v1, v, s1); s2 = mulAdd(v2, v, s2); s3 = mulAdd(v3, v, s3);
    put(y + i, mulAdd(m3, v3, mulAdd(m2, v2, mulAdd(m1, v1, mulAdd(m0, v0, get(y + i, WHOLE))))), WHOLE);
  }
  addDot(y + own, re, im, s0, crossed(s2));
  addDot(y + next, re, im, s1, crossed(s3));
  if (COMPLEX) return;
  addDot(y + next + REAL_BYTES, re, im, s2, s2);
  addDot(y + next + 2 * REAL_BYTES, re, im, s3, s3);
}

/** The same for a few elements of one column, and for its diagonal element. */
function passColumn(i: i32, end: i32, re: f64, im: f64, a: i32, x: i32, y: i32, own: i32): void {
  const s = straightOf(re, im, x + own, 1, 1),
    c = crosswiseOf(re, im, x + own, 1, 1);
  let sum = zero(),
    crossedSum = zero();
  for (; i < end; i += ELEMENT_BYTES) {
    const element = get(a + i, SINGLY),
      v = get(x + i, SINGLY);
    sum = mulAdd(element, v, sum);
    if (COMPLEX) crossedSum = mulAdd(element, crossed(v), crossedSum);
    put(y + i, addTimes(get(y + i, SINGLY), s, c, element), SINGLY);
  }
  const diagonal = getRe(a + own);
  addProductAt(
    y + own,
    re,
    im,
    dotRe(sum, -1, 1) + diagonal * getRe(x + own),
    dotIm(crossedSum, -1, 1) + diagonal * getIm(x + own),
  );
}

/** y += alpha A x. The short group is at the wide end, so that the others reach over whole vectors. */
export function addTimesVector(n: i32, upper: i32, re: f64, im: f64, aAt: i32, aCol: i32, xAt: i32, yAt: i32): void {
  const ld = bytes(aCol),
    x = bytes(xAt),
    y = bytes(yAt),
    size = n * ELEMENT_BYTES;
  for (let j = 0; j < n;) {
    const width = upper ? min(GROUP, n - j) : ((n - j - 1) & (GROUP - 1)) + 1,
      top = j * ELEMENT_BYTES,
      bottom = top + width * ELEMENT_BYTES,
      isWhole = width === GROUP;
    let a = bytes(aAt) + j * ld;
    if (isWhole) passGroup(upper ? 0 : bottom, upper ? top : size, re, im, a, ld, x, y, top);
    for (let own = top; own < bottom; own += ELEMENT_BYTES, a += ld, j++) {
      if (upper) passColumn(isWhole ? top : 0, own, re, im, a, x, y, own);
      else passColumn(own + ELEMENT_BYTES, isWhole ? bottom : size, re, im, a, x, y, own);
    }
  }
}

/** A += alpha x y^H + conj(alpha) y x^H. */
export function addRankTwo(n: i32, upper: i32, re: f64, im: f64, xAt: i32, yAt: i32, aAt: i32, aCol: i32): void {
  const x = bytes(xAt),
    y = bytes(yAt),
    size = n * ELEMENT_BYTES;
  for (let own = 0, a = bytes(aAt); own < size; own += ELEMENT_BYTES, a += bytes(aCol)) {
    const sx = straightOf(re, im, y + own, -1, 1),
      cx = crosswiseOf(re, im, y + own, -1, 1),
      sy = straightOf(re, -im, x + own, -1, 1),
      cy = crosswiseOf(re, -im, x + own, -1, 1),
      end = upper ? own + ELEMENT_BYTES : size;
    let i = upper ? 0 : own;
    for (; i + 16 <= end; i += 16) addBoth(a + i, sx, cx, x + i, sy, cy, y + i, WHOLE);
    for (; i < end; i += ELEMENT_BYTES) addBoth(a + i, sx, cx, x + i, sy, cy, y + i, SINGLY);
    if (COMPLEX) store<Real>(a + own + REAL_BYTES, 0);
  }
}

function addBoth(a: i32, sx: v128, cx: v128, x: i32, sy: v128, cy: v128, y: i32, whole: bool): void {
  put(a, add(get(a, whole), addTimes(times(sx, cx, get(x, whole)), sy, cy, get(y, whole))), whole);
}

/**
 * The steps of the reduction of a lower triangle to a tridiagonal matrix from j on, up to the end or to a column whose
 * norm needs scaling. Returns that step. `wAt` has room for a column.
 */
export function reduceFrom(j: i32, n: i32, aAt: i32, aCol: i32, tauAt: i32, wAt: i32, least: f64): i32 {
  for (; j < n - 1; j++) {
    const length = n - j - 1,
      vAt = aAt + j * (WIDTH + aCol) + WIDTH,
      v = bytes(vAt),
      re = getRe(v),
      im = getIm(v),
      tail = sumOfSquares(length - 1, vAt + WIDTH, WIDTH) + im * im,
      square = tail + re * re;
    if (length === 1 && im === 0) {
      put(bytes(tauAt + j * WIDTH), zero(), SINGLY);
      continue;
    }
    if (!(tail > least && square * least < 1)) break;
    const beta = -copysign(sqrt(square), re),
      tauRe = (beta - re) / beta,
      tauIm = -im / beta,
      inverse = quotient(1, 0, re - beta, im);
    put(bytes(tauAt + j * WIDTH), pair(tauRe, tauIm), SINGLY);
    scale(length - 1, firstRe(inverse), firstIm(inverse), vAt + WIDTH, WIDTH);
    put(v, pair(1, 0), SINGLY);

    for (let i = 0; i < length; i += LANES) put(bytes(wAt + i * WIDTH), zero(), WHOLE);
    addTimesVector(length, 0, tauRe, tauIm, vAt + aCol, aCol, vAt, wAt);
    const overlap = dot(length, wAt, WIDTH, -1, vAt, WIDTH, 1, 0);
    axpy(length, -0.5 * productRe(tauRe, tauIm, overlap, COMPLEX ? load<f64>(0) : 0), 0, vAt, WIDTH, 1, wAt, WIDTH);
    addRankTwo(length, 0, -1, 0, vAt, wAt, vAt + aCol, aCol);
    put(v, pair(beta, 0), SINGLY);
  }
  return j;
}
