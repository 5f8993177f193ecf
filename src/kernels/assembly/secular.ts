// The loops of divide and conquer over the poles of a secular equation. Their inputs are addresses of doubles in every
// precision, and divisions take most of the time.
import { COMPLEX, Real } from './shared/build';
import { REAL_BYTES, bytes } from './shared/lanes';

function total(v: v128): f64 {
  return f64x2.extract_lane(v, 0) + f64x2.extract_lane(v, 1);
}

/** pole^2 - origin^2 - offset. */
function distance(pole: v128, origin: v128, offset: v128): v128 {
  return f64x2.sub(f64x2.mul(f64x2.sub(pole, origin), f64x2.add(pole, origin)), offset);
}

/** The last of an odd number of poles comes twice, and its second weight is zero. */
function polesAt(at: i32, left: i32): v128 {
  return left > 1 ? v128.load(at) : v128.load64_splat(at);
}

function weightsAt(at: i32, left: i32): v128 {
  return left > 1 ? v128.load(at) : v128.load64_zero(at);
}

/** Returns the sum of weight / distance, and leaves that of weight / distance^2 at `slopeAt`. */
export function secularSum(n: i32, poles: i32, weights: i32, origin: f64, offset: f64, slopeAt: i32): f64 {
  if (COMPLEX) return 0;
  const origins = f64x2.splat(origin),
    offsets = f64x2.splat(offset),
    ones = f64x2.splat(1);
  let value = f64x2.splat(0),
    slope = f64x2.splat(0);
  for (; n > 1; n -= 2, poles += 16, weights += 16) {
    const inverse = f64x2.div(ones, distance(v128.load(poles), origins, offsets));
    const term = f64x2.mul(v128.load(weights), inverse);
    value = f64x2.add(value, term);
    slope = f64x2.add(slope, f64x2.mul(term, inverse));
  }
  if (n > 0) {
    const inverse = f64x2.div(ones, distance(polesAt(poles, 1), origins, offsets));
    const term = f64x2.mul(weightsAt(weights, 1), inverse);
    value = f64x2.add(value, term);
    slope = f64x2.add(slope, f64x2.mul(term, inverse));
  }
  store<f64>(slopeAt, total(slope));
  return total(value);
}

/** Multiplies each of n products by the distance of its pole over that from `partner`, for an even n. */
export function multiplyByRatios(n: i32, poles: i32, origin: f64, offset: f64, partner: f64, products: i32): void {
  if (COMPLEX) return;
  const origins = f64x2.splat(origin),
    offsets = f64x2.splat(offset),
    partners = f64x2.splat(partner);
  for (; n > 0; n -= 2, poles += 16, products += 16) {
    const pole = v128.load(poles),
      ratio = f64x2.div(distance(pole, origins, offsets), distance(pole, partners, f64x2.splat(0)));
    v128.store(products, f64x2.mul(v128.load(products), ratio));
  }
}

function putPair(at: i32, v: v128, left: i32): void {
  if (left === 1) store<Real>(at, <Real>f64x2.extract_lane(v, 0));
  else if (REAL_BYTES === 8) v128.store(at, v);
  else v128.store64_lane(at, f32x4.demote_f64x2_zero(v), 0);
}

/** The unit vectors along z / distance and, with one more element of -1 that it returns, along pole z / distance. */
export function secularPair(
  n: i32,
  poles: i32,
  z: i32,
  origin: f64,
  offset: f64,
  spare: i32,
  rightAt: i32,
  leftAt: i32,
): f64 {
  if (COMPLEX) return 0;
  const origins = f64x2.splat(origin),
    offsets = f64x2.splat(offset);
  let rightSquares = f64x2.splat(0),
    leftSquares = f64x2.splat(0);
  for (let rest = n, i: i32 = 0; rest > 0; rest -= 2, i += 16) {
    const pole = polesAt(poles + i, rest);
    const right = f64x2.div(weightsAt(z + i, rest), distance(pole, origins, offsets)),
      left = f64x2.mul(pole, right);
    v128.store(spare + i, right);
    rightSquares = f64x2.add(rightSquares, f64x2.mul(right, right));
    leftSquares = f64x2.add(leftSquares, f64x2.mul(left, left));
  }
  const leftScale = 1 / sqrt(1 + total(leftSquares));
  const rightScales = f64x2.splat(1 / sqrt(total(rightSquares))),
    leftScales = f64x2.splat(leftScale);
  for (
    let right = bytes(rightAt), left = bytes(leftAt);
    n > 0;
    n -= 2, poles += 16, spare += 16, right += 2 * REAL_BYTES, left += 2 * REAL_BYTES
  ) {
    const element = v128.load(spare);
    putPair(right, f64x2.mul(element, rightScales), n);
    putPair(left, f64x2.mul(f64x2.mul(polesAt(poles, n), element), leftScales), n);
  }
  return -leftScale;
}
