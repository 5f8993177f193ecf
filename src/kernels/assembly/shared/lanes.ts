// Vectors of elements, real or interleaved complex. The build inlines every function that has no loop, so helpers and
// constant arguments cost nothing, and never one that has a loop, so that each loop is optimized on its own when hot.
import { COMPLEX, FMA, Real } from './build';

export const REAL_BYTES: i32 = <i32>sizeof<Real>();
export const ELEMENT_BYTES: i32 = COMPLEX ? 2 * REAL_BYTES : REAL_BYTES;
/** Reals per element. */
export const WIDTH: i32 = COMPLEX ? 2 : 1;
/** Elements per vector. */
export const LANES: i32 = 16 / ELEMENT_BYTES;

/** Arguments of `get` and `put`: a whole vector, or one element in its lowest lanes and zeros above. */
export const WHOLE: bool = true;
export const SINGLY: bool = false;

/** An offset or stride in reals, in bytes. Past 2 GiB an address is a negative i32, so never compare two by size. */
export function bytes(reals: i32): i32 {
  return reals * REAL_BYTES;
}

export function get(at: i32, whole: bool): v128 {
  if (whole || ELEMENT_BYTES === 16) return v128.load(at);
  return ELEMENT_BYTES === 8 ? v128.load64_zero(at) : v128.load32_zero(at);
}

export function put(at: i32, v: v128, whole: bool): void {
  if (whole || ELEMENT_BYTES === 16) v128.store(at, v);
  else if (ELEMENT_BYTES === 8) store<f64>(at, f64x2.extract_lane(v, 0));
  else store<f32>(at, f32x4.extract_lane(v, 0));
}

export function zero(): v128 {
  return i32x4.splat(0);
}

export function splat(x: f64): v128 {
  return v128.splat<Real>(<Real>x);
}

/** `re` in the real lanes and `im` in the imaginary ones. */
export function pair(re: f64, im: f64): v128 {
  if (!COMPLEX) return splat(re);
  return REAL_BYTES === 8 ? f64x2(re, im) : f32x4(<f32>re, <f32>im, <f32>re, <f32>im);
}

export function add(x: v128, y: v128): v128 {
  return v128.add<Real>(x, y);
}

export function sub(x: v128, y: v128): v128 {
  return v128.sub<Real>(x, y);
}

export function mul(x: v128, y: v128): v128 {
  return v128.mul<Real>(x, y);
}

/** x y + z, lane by lane. */
export function mulAdd(x: v128, y: v128, z: v128): v128 {
  return FMA ? v128.relaxed_madd<Real>(x, y, z) : add(z, mul(x, y));
}

/** z - x y, lane by lane. */
export function negMulAdd(x: v128, y: v128, z: v128): v128 {
  return FMA ? v128.relaxed_nmadd<Real>(x, y, z) : sub(z, mul(x, y));
}

/** Real and imaginary parts exchanged. */
export function crossed(v: v128): v128 {
  return REAL_BYTES === 8 ? v128.shuffle<f64>(v, v, 1, 0) : v128.shuffle<f32>(v, v, 1, 0, 3, 2);
}

// A scalar t multiplies x, or conj(x) when sign is -1, as straight(t) x + crosswise(t) crossed(x).
export function straight(re: f64, sign: f64): v128 {
  return pair(re, re * sign);
}

export function crosswise(im: f64, sign: f64): v128 {
  return pair(-im * sign, im);
}

export function times(straight: v128, crosswise: v128, x: v128): v128 {
  return COMPLEX ? mulAdd(crosswise, crossed(x), mul(straight, x)) : mul(straight, x);
}

export function addTimes(sum: v128, straight: v128, crosswise: v128, x: v128): v128 {
  const partial = mulAdd(straight, x, sum);
  return COMPLEX ? mulAdd(crosswise, crossed(x), partial) : partial;
}

/** The sum of lanes 0 and 2 plus `sign` times that of lanes 1 and 3: with sign 1, of all lanes. */
export function laneSum(v: v128, sign: f64): f64 {
  if (REAL_BYTES === 8) return f64x2.extract_lane(v, 0) + sign * f64x2.extract_lane(v, 1);
  const halves = f32x4.add(v, v128.shuffle<f32>(v, v, 2, 3, 0, 1));
  return <f64>f32x4.extract_lane(halves, 0) + sign * <f64>f32x4.extract_lane(halves, 1);
}

// A dot product keeps two sums, of x y and of x crossed(y). The signs, -1 to conjugate, are applied at the end.
export function dotRe(straightSum: v128, xSign: f64, ySign: f64): f64 {
  return laneSum(straightSum, COMPLEX ? -xSign * ySign : 1);
}

export function dotIm(crossedSum: v128, xSign: f64, ySign: f64): f64 {
  return COMPLEX ? ySign * laneSum(crossedSum, xSign * ySign) : 0;
}

export function getRe(at: i32): f64 {
  return <f64>load<Real>(at);
}

export function getIm(at: i32): f64 {
  return COMPLEX ? <f64>load<Real>(at + REAL_BYTES) : 0;
}

/** The parts of (a + i b)(c + i d). */
export function productRe(a: f64, b: f64, c: f64, d: f64): f64 {
  return COMPLEX ? a * c - b * d : a * c;
}

export function productIm(a: f64, b: f64, c: f64, d: f64): f64 {
  return COMPLEX ? a * d + b * c : 0;
}

/** The parts of the first element of a vector. */
export function firstRe(v: v128): f64 {
  return <f64>v128.extract_lane<Real>(v, 0);
}

export function firstIm(v: v128): f64 {
  return COMPLEX ? <f64>v128.extract_lane<Real>(v, 1) : 0;
}
