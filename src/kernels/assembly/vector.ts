// Each kernel takes whole vectors while its operands are contiguous, then single elements: the tail, or all of a stride.
import { COMPLEX, Real } from './shared/build';
import { exchange } from './shared/elements';
import {
  ELEMENT_BYTES,
  LANES,
  SINGLY,
  WHOLE,
  add,
  addTimes,
  bytes,
  crossed,
  crosswise,
  dotIm,
  dotRe,
  get,
  mul,
  mulAdd,
  put,
  splat,
  straight,
  times,
  zero,
} from './shared/lanes';

function contiguous(xStep: i32, yStep: i32): bool {
  return xStep === ELEMENT_BYTES && yStep === ELEMENT_BYTES;
}

export function axpy(n: i32, re: f64, im: f64, xAt: i32, xStride: i32, xSign: f64, yAt: i32, yStride: i32): void {
  const s = straight(re, xSign),
    c = crosswise(im, xSign);
  const xStep = bytes(xStride),
    yStep = bytes(yStride);
  let x = bytes(xAt),
    y = bytes(yAt);
  if (contiguous(xStep, yStep)) {
    for (; n >= 2 * LANES; n -= 2 * LANES, x += 32, y += 32) {
      put(y, addTimes(get(y, WHOLE), s, c, get(x, WHOLE)), WHOLE);
      put(y + 16, addTimes(get(y + 16, WHOLE), s, c, get(x + 16, WHOLE)), WHOLE);
    }
  }
  for (; n > 0; n--, x += xStep, y += yStep) put(y, addTimes(get(y, SINGLY), s, c, get(x, SINGLY)), SINGLY);
}

export function scale(n: i32, re: f64, im: f64, xAt: i32, xStride: i32): void {
  const s = straight(re, 1),
    c = crosswise(im, 1),
    step = bytes(xStride);
  let x = bytes(xAt);
  if (step === ELEMENT_BYTES) for (; n >= LANES; n -= LANES, x += 16) put(x, times(s, c, get(x, WHOLE)), WHOLE);
  for (; n > 0; n--, x += step) put(x, times(s, c, get(x, SINGLY)), SINGLY);
}

export function scaleReal(n: i32, factor: f64, xAt: i32, xStride: i32): void {
  const s = splat(factor),
    step = bytes(xStride);
  let x = bytes(xAt);
  if (step === ELEMENT_BYTES) for (; n >= LANES; n -= LANES, x += 16) put(x, mul(s, get(x, WHOLE)), WHOLE);
  for (; n > 0; n--, x += step) put(x, mul(s, get(x, SINGLY)), SINGLY);
}

export function swap(n: i32, xAt: i32, xStride: i32, yAt: i32, yStride: i32): void {
  const xStep = bytes(xStride),
    yStep = bytes(yStride);
  let x = bytes(xAt),
    y = bytes(yAt);
  if (contiguous(xStep, yStep)) for (; n >= LANES; n -= LANES, x += 16, y += 16) exchange(x, y, WHOLE);
  for (; n > 0; n--, x += xStep, y += yStep) exchange(x, y, SINGLY);
}

/** s and -conj(s) have the same crosswise part. */
function turn(x: i32, y: i32, c: v128, s: v128, minusS: v128, crosswise: v128, whole: bool): void {
  const oldX = get(x, whole),
    oldY = get(y, whole);
  put(x, addTimes(mul(c, oldX), s, crosswise, oldY), whole);
  put(y, addTimes(mul(c, oldY), minusS, crosswise, oldX), whole);
}

export function rotate(n: i32, xAt: i32, xStride: i32, yAt: i32, yStride: i32, cosine: f64, re: f64, im: f64): void {
  const c = splat(cosine),
    s = splat(re),
    minusS = splat(-re),
    cross = crosswise(im, 1);
  const xStep = bytes(xStride),
    yStep = bytes(yStride);
  let x = bytes(xAt),
    y = bytes(yAt);
  if (contiguous(xStep, yStep)) for (; n >= LANES; n -= LANES, x += 16, y += 16) turn(x, y, c, s, minusS, cross, WHOLE);
  for (; n > 0; n--, x += xStep, y += yStep) turn(x, y, c, s, minusS, cross, SINGLY);
}

function mix(x: i32, y: i32, a: v128, b: v128, c: v128, d: v128, whole: bool): void {
  const oldX = get(x, whole),
    oldY = get(y, whole);
  put(x, mulAdd(b, oldY, mul(a, oldX)), whole);
  put(y, mulAdd(c, oldX, mul(d, oldY)), whole);
}

/** (x, y) = (h11 x + h12 y, h21 x + h22 y). */
// prettier-ignore
export function transform(n: i32, xAt: i32, xStride: i32, yAt: i32, yStride: i32, h11: f64, h12: f64, h21: f64, h22: f64): void {
  const a = splat(h11), b = splat(h12), c = splat(h21), d = splat(h22);
  const xStep = bytes(xStride), yStep = bytes(yStride);
  let x = bytes(xAt), y = bytes(yAt);
  if (contiguous(xStep, yStep)) for (; n >= LANES; n -= LANES, x += 16, y += 16) mix(x, y, a, b, c, d, WHOLE);
  for (; n > 0; n--, x += xStep, y += yStep) mix(x, y, a, b, c, d, SINGLY);
}

/** Returns the real part, and leaves the imaginary part in the double at address `imAt`. */
export function dot(n: i32, xAt: i32, xStride: i32, xSign: f64, yAt: i32, yStride: i32, ySign: f64, imAt: i32): f64 {
  const xStep = bytes(xStride),
    yStep = bytes(yStride);
  let x = bytes(xAt),
    y = bytes(yAt);
  // Four independent sums hide the latency of the additions; in complex, the last two are the crossed ones.
  let s0 = zero(),
    s1 = zero(),
    s2 = zero(),
    s3 = zero();
  if (contiguous(xStep, yStep)) {
    const vectors = COMPLEX ? 2 : 4;
    for (; n >= vectors * LANES; n -= vectors * LANES, x += 16 * vectors, y += 16 * vectors) {
      const x0 = get(x, WHOLE),
        y0 = get(y, WHOLE),
        x1 = get(x + 16, WHOLE),
        y1 = get(y + 16, WHOLE);
      s0 = mulAdd(x0, y0, s0);
      s1 = mulAdd(x1, y1, s1);
      s2 = COMPLEX ? mulAdd(x0, crossed(y0), s2) : mulAdd(get(x + 32, WHOLE), get(y + 32, WHOLE), s2);
      s3 = COMPLEX ? mulAdd(x1, crossed(y1), s3) : mulAdd(get(x + 48, WHOLE), get(y + 48, WHOLE), s3);
    }
    if (!COMPLEX) for (; n >= LANES; n -= LANES, x += 16, y += 16) s1 = mulAdd(get(x, WHOLE), get(y, WHOLE), s1);
  }
  for (; n > 0; n--, x += xStep, y += yStep) {
    const x0 = get(x, SINGLY),
      y0 = get(y, SINGLY);
    s0 = mulAdd(x0, y0, s0);
    if (COMPLEX) s2 = mulAdd(x0, crossed(y0), s2);
  }
  if (!COMPLEX) return dotRe(add(add(s0, s1), add(s2, s3)), 1, 1);
  store<f64>(imAt, dotIm(add(s2, s3), xSign, ySign));
  return dotRe(add(s0, s1), xSign, ySign);
}

export function divideReal(n: i32, divisor: f64, xAt: i32, xStride: i32): void {
  const d = splat(divisor),
    step = bytes(xStride);
  let x = bytes(xAt);
  if (step === ELEMENT_BYTES) for (; n >= LANES; n -= LANES, x += 16) put(x, v128.div<Real>(get(x, WHOLE), d), WHOLE);
  for (; n > 0; n--, x += step) put(x, v128.div<Real>(get(x, SINGLY), d), SINGLY);
}
