// (x, y) = (x + alpha y, y + beta x): a rotation less its cosine, which takes half the multiplications.
import { COMPLEX, Real } from './shared/build';
import {
  ELEMENT_BYTES,
  LANES,
  REAL_BYTES,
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

export { dot } from './vector';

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

/** The bytes of one shear in a run: re alpha, re beta, and for each of the two (-im, im). */
const SHEAR_BYTES: i32 = 6 * REAL_BYTES;

function crosswiseAt(at: i32): v128 {
  return REAL_BYTES === 8 ? v128.load(at) : v128.load64_splat(at);
}

/** Stores the new y, and returns the new x. */
function carry(x: v128, y: i32, a: v128, aCross: v128, b: v128, bCross: v128, whole: bool): v128 {
  const old = get(y, whole);
  put(y, addTimes(old, b, bCross, x), whole);
  return addTimes(x, a, aCross, old);
}

/** Shears x with each of several vectors in turn, while its elements stay in registers. `partners` is the address of theirs. */
// prettier-ignore
export function shearRun(n: i32, xAt: i32, partners: i32, shearsAt: i32, count: i32): void {
  const end = partners + 4 * count;
  let i: i32 = 0, x = bytes(xAt);
  for (; n >= 4 * LANES; n -= 4 * LANES, i += 64, x += 64) {
    let x0 = get(x, WHOLE), x1 = get(x + 16, WHOLE), x2 = get(x + 32, WHOLE), x3 = get(x + 48, WHOLE);
    let k = partners, at = bytes(shearsAt);
    do {
      const y = load<i32>(k) + i, a = v128.load_splat<Real>(at), b = v128.load_splat<Real>(at, REAL_BYTES);
      const aCross = COMPLEX ? crosswiseAt(at + 2 * REAL_BYTES) : a, bCross = COMPLEX ? crosswiseAt(at + 4 * REAL_BYTES) : b;
      x0 = carry(x0, y, a, aCross, b, bCross, WHOLE);
      x1 = carry(x1, y + 16, a, aCross, b, bCross, WHOLE);
      x2 = carry(x2, y + 32, a, aCross, b, bCross, WHOLE);
      x3 = carry(x3, y + 48, a, aCross, b, bCross, WHOLE);
      at += SHEAR_BYTES;
    } while ((k += 4) !== end);
    put(x, x0, WHOLE); put(x + 16, x1, WHOLE); put(x + 32, x2, WHOLE); put(x + 48, x3, WHOLE);
  }
  for (; n > 0; n--, i += ELEMENT_BYTES, x += ELEMENT_BYTES) {
    let x0 = get(x, SINGLY);
    for (let k = partners, at = bytes(shearsAt); k !== end; k += 4, at += SHEAR_BYTES) {
      const a = v128.load_splat<Real>(at), b = v128.load_splat<Real>(at, REAL_BYTES);
      x0 = carry(x0, load<i32>(k) + i, a, crosswiseAt(at + 2 * REAL_BYTES), b, crosswiseAt(at + 4 * REAL_BYTES), SINGLY);
    }
    put(x, x0, SINGLY);
  }
}
