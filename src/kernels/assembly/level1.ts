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
