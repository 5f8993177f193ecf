// The loops of divide and conquer over the poles of a secular equation. Their inputs are addresses of doubles in every
// precision, and divisions take most of the time.
import { COMPLEX } from './shared/build';
import { doubleAt, high, low, putDoubles } from './shared/doubles';
import { REAL_BYTES, bytes } from './shared/lanes';

const ROUNDOFF: f64 = 1.1102230246251565e-16;

function total(v: v128): f64 {
  return low(v) + high(v);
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

/** The sums of weight / distance and of weight / distance^2. */
function sums(n: i32, poles: i32, weights: i32, origin: f64, offset: f64): v128 {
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
  return f64x2(total(value), total(slope));
}

/** Step for step as its twin in ../secular-root.ts, which explains it. */
// prettier-ignore
export function findRoot(k: i32, poles: i32, weights: i32, i: i32, bound: f64, mostSteps: i32): f64 {
  if (COMPLEX) return 0;
  const isLast = i === k - 1, split = isLast ? i : i + 1;
  const before = doubleAt(poles, split - 1), after = doubleAt(poles, split), width = (after - before) * (after + before);
  const far = isLast ? -width : width;
  let near = i, side: f64 = 1, lower: f64 = 0, upper = bound, x = bound, fixedWeight = true, previous: f64 = Infinity;
  for (let step = 0; step < mostSteps; step++) {
    const below = sums(split, poles, weights, doubleAt(poles, near), side * x);
    const above = sums(k - split, poles + 8 * split, weights + 8 * split, doubleAt(poles, near), side * x);
    let f = side * (1 + low(below) + low(above));
    if (step === 0 && f < 0 && !isLast) {
      near = i + 1;
      side = -1;
      f = -f;
    }
    if (abs(f) <= 4 * ROUNDOFF * (1 + abs(low(below)) + abs(low(above)))) return side * x;
    if (f > 0) upper = x;
    else lower = x;
    if (upper - lower <= 4 * ROUNDOFF * upper) return side * x;

    if (f * previous > 0 && abs(f) > abs(previous) / 10) fixedWeight = !fixedWeight;
    previous = f;
    const nearSlope = near < split ? high(below) : high(above), farSlope = near < split ? high(above) : high(below);
    const others = fixedWeight ? max(0, nearSlope - doubleAt(weights, near) / (x * x)) : 0;
    const nearWeight = fixedWeight ? doubleAt(weights, near) : nearSlope * x * x;
    const farTerm = step === 0 ? doubleAt(weights, 2 * split - 1 - near) / (far - x) : (farSlope + others) * (far - x);
    const rest = f + nearWeight / x, constant = rest - farTerm, linear = rest * far + nearWeight - farTerm * x;
    const root = copysign(sqrt(abs(linear * linear - 4 * constant * nearWeight * far)), far);
    const next = linear * far > 0 ? (2 * nearWeight * far) / (linear + root) : (linear - root) / (2 * constant);
    if (abs(next - x) <= 2 * ROUNDOFF * x && step > 0) return side * x;
    if (next > lower && next < upper && (step <= 20 || step % 2 === 1)) x = next;
    else x = lower === 0 ? upper / 1024 : upper > 4 * lower ? sqrt(lower * upper) : (lower + upper) / 2;
  }
  return NaN;
}

/** Multiplies each of n products by the distance of its pole over that from `partner`. */
function multiplyByRatios(n: i32, poles: i32, origin: v128, offset: v128, partner: v128, products: i32): void {
  for (; n > 0; n -= 2, poles += 16, products += 16) {
    const pole = polesAt(poles, n),
      ratio = f64x2.div(distance(pole, origin, offset), f64x2.mul(f64x2.sub(pole, partner), f64x2.add(pole, partner)));
    if (n > 1) v128.store(products, f64x2.mul(v128.load(products), ratio));
    else store<f64>(products, load<f64>(products) * low(ratio));
  }
}

export function multiplyByAllRatios(k: i32, poles: i32, offsets: i32, products: i32): void {
  if (COMPLEX) return;
  for (let count = 1; count < k; count++) {
    const before = f64x2.splat(doubleAt(poles, count - 1)),
      after = f64x2.splat(doubleAt(poles, count)),
      offset = f64x2.splat(doubleAt(offsets, count - 1)),
      origin = low(offset) > 0 ? before : after;
    multiplyByRatios(count, poles, origin, offset, after, products);
    multiplyByRatios(k - count, poles + 8 * count, origin, offset, before, products + 8 * count);
  }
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
    putDoubles(right, f64x2.mul(element, rightScales), n);
    putDoubles(left, f64x2.mul(f64x2.mul(polesAt(poles, n), element), leftScales), n);
  }
  return -leftScale;
}
