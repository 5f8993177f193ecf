// The loops that only the BLAS of level 1 need, in an arena. They take vectors as those of vector.ts do.
import { Real } from './shared/build';
import {
  ELEMENT_BYTES,
  LANES,
  SINGLY,
  WHOLE,
  add,
  addTimes,
  bytes,
  crosswise,
  get,
  getRe,
  laneSum,
  mul,
  mulAdd,
  put,
  splat,
  times,
  zero,
} from './shared/lanes';

function sizes(x: i32, whole: bool): v128 {
  return v128.abs<Real>(get(x, whole));
}

export function sumOfParts(n: i32, xAt: i32, xStride: i32): f64 {
  const step = bytes(xStride);
  let x = bytes(xAt),
    front = zero(),
    back = zero();
  if (step === ELEMENT_BYTES) {
    for (; n >= 4 * LANES; n -= 4 * LANES, x += 64) {
      front = add(front, add(sizes(x, WHOLE), sizes(x + 16, WHOLE)));
      back = add(back, add(sizes(x + 32, WHOLE), sizes(x + 48, WHOLE)));
    }
  }
  for (; n > 0; n--, x += step) front = add(front, sizes(x, SINGLY));
  return laneSum(add(front, back), 1);
}

function exceeds(x: i32, bound: v128): v128 {
  return v128.or(v128.gt<Real>(sizes(x, WHOLE), bound), v128.gt<Real>(sizes(x + 16, WHOLE), bound));
}

/** For contiguous reals. A group of four vectors is looked into only if it holds a new record. */
export function indexOfLargest(n: i32, xAt: i32): i32 {
  let x = bytes(xAt),
    largest = abs(getRe(x)),
    index = 0;
  for (let k = 0; k < n;) {
    const bound = splat(largest);
    for (; k + 4 * LANES <= n; k += 4 * LANES, x += 64) {
      if (v128.any_true(v128.or(exceeds(x, bound), exceeds(x + 32, bound)))) break;
    }
    for (const end = min(k + 4 * LANES, n); k < end; k++, x += ELEMENT_BYTES) {
      if (!(abs(getRe(x)) > largest)) continue;
      largest = abs(getRe(x));
      index = k;
    }
  }
  return index;
}

/** y = alpha x + beta y. */
// prettier-ignore
export function combine(n: i32, alphaRe: f64, alphaIm: f64, xAt: i32, xStride: i32, betaRe: f64, betaIm: f64, yAt: i32, yStride: i32): void {
  const xS = splat(alphaRe), xC = crosswise(alphaIm, 1), yS = splat(betaRe), yC = crosswise(betaIm, 1);
  const xStep = bytes(xStride), yStep = bytes(yStride), readsY = betaRe !== 0 || betaIm !== 0;
  let x = bytes(xAt), y = bytes(yAt);
  if (xStep === ELEMENT_BYTES && yStep === ELEMENT_BYTES) {
    for (; n >= LANES; n -= LANES, x += 16, y += 16)
      put(y, addTimes(readsY ? times(yS, yC, get(y, WHOLE)) : zero(), xS, xC, get(x, WHOLE)), WHOLE);
  }
  for (; n > 0; n--, x += xStep, y += yStep)
    put(y, addTimes(readsY ? times(yS, yC, get(y, SINGLY)) : zero(), xS, xC, get(x, SINGLY)), SINGLY);
}

function mix(x: i32, y: i32, a: v128, b: v128, c: v128, d: v128, whole: bool): void {
  const u = get(x, whole),
    v = get(y, whole);
  put(x, mulAdd(b, v, mul(a, u)), whole);
  put(y, mulAdd(d, v, mul(c, u)), whole);
}

/** (x, y) = (h11 x + h12 y, h21 x + h22 y), for contiguous vectors. */
export function transform(n: i32, xAt: i32, yAt: i32, h11: f64, h12: f64, h21: f64, h22: f64): void {
  const a = splat(h11),
    b = splat(h12),
    c = splat(h21),
    d = splat(h22);
  let x = bytes(xAt),
    y = bytes(yAt);
  for (; n >= LANES; n -= LANES, x += 16, y += 16) mix(x, y, a, b, c, d, WHOLE);
  for (; n > 0; n--, x += ELEMENT_BYTES, y += ELEMENT_BYTES) mix(x, y, a, b, c, d, SINGLY);
}
