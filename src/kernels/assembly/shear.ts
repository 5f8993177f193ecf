// (x, y) = (x + alpha y, y + beta x): a rotation less its cosine, which takes half the multiplications.
import { COMPLEX } from './shared/build';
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
  mulAdd,
  put,
  splat,
  zero,
} from './shared/lanes';

/** Returns the new x. */
function shearAt(x: i32, y: i32, a: v128, aCross: v128, b: v128, bCross: v128, whole: bool): v128 {
  const oldX = get(x, whole),
    oldY = get(y, whole),
    newX = addTimes(oldX, a, aCross, oldY);
  put(x, newX, whole);
  put(y, addTimes(oldY, b, bCross, oldX), whole);
  return newX;
}

export function shear(n: i32, xAt: i32, yAt: i32, aRe: f64, aIm: f64, bRe: f64, bIm: f64): void {
  const a = splat(aRe),
    aCross = crosswise(aIm, 1),
    b = splat(bRe),
    bCross = crosswise(bIm, 1);
  let x = bytes(xAt),
    y = bytes(yAt);
  for (; n >= 4 * LANES; n -= 4 * LANES, x += 64, y += 64) {
    shearAt(x, y, a, aCross, b, bCross, WHOLE);
    shearAt(x + 16, y + 16, a, aCross, b, bCross, WHOLE);
    shearAt(x + 32, y + 32, a, aCross, b, bCross, WHOLE);
    shearAt(x + 48, y + 48, a, aCross, b, bCross, WHOLE);
  }
  for (; n > 0; n--, x += ELEMENT_BYTES, y += ELEMENT_BYTES) shearAt(x, y, a, aCross, b, bCross, SINGLY);
}

/** Also returns the real part of x^H z for the new x, and leaves the imaginary part in the double at `imAt`. */
export function shearAndDot(
  n: i32,
  xAt: i32,
  yAt: i32,
  aRe: f64,
  aIm: f64,
  bRe: f64,
  bIm: f64,
  zAt: i32,
  imAt: i32,
): f64 {
  const a = splat(aRe),
    aCross = crosswise(aIm, 1),
    b = splat(bRe),
    bCross = crosswise(bIm, 1);
  let x = bytes(xAt),
    y = bytes(yAt),
    z = bytes(zAt);
  // In complex the second sum is the crossed one.
  let s0 = zero(),
    s1 = zero();
  for (; n >= 4 * LANES; n -= 4 * LANES, x += 64, y += 64, z += 64) {
    let newX = shearAt(x, y, a, aCross, b, bCross, WHOLE),
      next = get(z, WHOLE);
    s0 = mulAdd(newX, next, s0);
    if (COMPLEX) s1 = mulAdd(newX, crossed(next), s1);
    newX = shearAt(x + 16, y + 16, a, aCross, b, bCross, WHOLE);
    next = get(z + 16, WHOLE);
    if (COMPLEX) s0 = mulAdd(newX, next, s0);
    s1 = mulAdd(newX, COMPLEX ? crossed(next) : next, s1);
    newX = shearAt(x + 32, y + 32, a, aCross, b, bCross, WHOLE);
    next = get(z + 32, WHOLE);
    s0 = mulAdd(newX, next, s0);
    if (COMPLEX) s1 = mulAdd(newX, crossed(next), s1);
    newX = shearAt(x + 48, y + 48, a, aCross, b, bCross, WHOLE);
    next = get(z + 48, WHOLE);
    if (COMPLEX) s0 = mulAdd(newX, next, s0);
    s1 = mulAdd(newX, COMPLEX ? crossed(next) : next, s1);
  }
  for (; n > 0; n--, x += ELEMENT_BYTES, y += ELEMENT_BYTES, z += ELEMENT_BYTES) {
    const newX = shearAt(x, y, a, aCross, b, bCross, SINGLY),
      next = get(z, SINGLY);
    s0 = mulAdd(newX, next, s0);
    if (COMPLEX) s1 = mulAdd(newX, crossed(next), s1);
  }
  if (!COMPLEX) return dotRe(add(s0, s1), 1, 1);
  store<f64>(imAt, dotIm(s1, -1, 1));
  return dotRe(s0, -1, 1);
}
