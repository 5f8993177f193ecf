// The implicit QR iteration on a small symmetric tridiagonal matrix, for as long as nothing unusual happens. Its tests and
// shifts are those of lapack/tridiagonal/method, which has the reasons. d and e are the addresses of doubles, but a sweep
// computes in `Real` and fuses nothing, which gives the reference's bits in single precision.
import { COMPLEX, Real } from './shared/build';
import { REAL_BYTES, SINGLY, WHOLE, bytes, get, mul, mulAdd, negMulAdd, put, splat } from './shared/lanes';

const IS_SINGLE: bool = REAL_BYTES === 4;
const EPS: f64 = IS_SINGLE ? 5.960464477539063e-8 : 1.1102230246251565e-16;
/** Above this, an element can be squared and divided by. */
const ORDINARY: f64 = IS_SINGLE ? 1e-15 : 1e-140;
const MAGNIFIER: f64 = IS_SINGLE ? 1 : 4.149515568880993e180; // 2^600

function read(at: i32): Real {
  return <Real>load<f64>(at);
}

function write(at: i32, x: Real): void {
  store<f64>(at, <f64>x);
}

function rotateOnce(x: i32, y: i32, c: v128, s: v128, whole: bool): void {
  const u = get(x, whole),
    v = get(y, whole);
  put(x, mulAdd(s, v, mul(c, u)), whole);
  put(y, negMulAdd(s, u, mul(c, v)), whole);
}

/** A column has `height` bytes. */
function rotate(height: i32, x: i32, y: i32, cosine: f64, sine: f64): void {
  const c = splat(cosine),
    s = splat(sine);
  let i = 0;
  for (; i + 16 <= height; i += 16) rotateOnce(x + i, y + i, c, s, WHOLE);
  for (; i < height; i += REAL_BYTES) rotateOnce(x + i, y + i, c, s, SINGLY);
}

/** sqrt(x^2 + 1). */
function secant(x: Real): Real {
  if (!IS_SINGLE || abs(x) <= 1) return sqrt<Real>(x * x + 1);
  const inverse: Real = 1 / x;
  return abs(x) * sqrt<Real>(inverse * inverse + 1);
}

/** From one element of d to another, in steps of 8 or -8. `toE` leads to the element of e on that side. */
function sweep(at: i32, to: i32, step: i32, toE: i32, height: i32, column: i32, toNext: i32): void {
  const from = at,
    coupling = read(to - step + toE),
    slope = (read(to - step) - read(to)) / (2 * coupling);
  let pivot = read(from) - read(to) + (copysign<Real>(1, slope) * coupling) / (abs(slope) + secant(slope));
  let c: Real = 1,
    s: Real = 1,
    moved: Real = 0;
  for (; at !== to; at += step, column += toNext) {
    const beside = c * read(at + toE),
      bulge = s * read(at + toE);
    // The sign is found while the square root is under way.
    const sign = copysign<Real>(1, pivot + 0);
    let length = sqrt<Real>(pivot * pivot + bulge * bulge);
    c = abs(pivot) / length;
    s = (sign * bulge) / length;
    if (length <= <Real>ORDINARY) {
      const f = <f64>abs(pivot) * MAGNIFIER,
        g = <f64>(sign * bulge) * MAGNIFIER,
        r = sqrt(f * f + g * g);
      c = r === 0 ? 1 : <Real>(f / r);
      s = r === 0 ? 0 : <Real>(g / r);
      length = <Real>(r / MAGNIFIER);
    }
    if (at !== from) write(at - step + toE, sign * length);
    const diagonal = read(at) - moved,
      turn = (read(at + step) - diagonal) * s + 2 * beside * c;
    moved = s * turn;
    write(at, diagonal + moved);
    pivot = c * turn - beside;
    rotate(height, column, column + toNext, c, s);
  }
  write(to, read(to) - moved);
  write(to - step + toE, pivot);
}

function solveTwoByTwo(d: i32, e: i32, height: i32, column: i32, ld: i32): void {
  const a = load<f64>(d),
    b = load<f64>(e),
    c = load<f64>(d, 8),
    sum = a + c,
    difference = a - c,
    gap = sqrt(difference * difference + 4 * b * b),
    root = (sum < 0 ? sum - gap : sum + gap) * 0.5,
    isFirstLarger = abs(a) > abs(c);
  store<f64>(d, root);
  store<f64>(d, sum === 0 ? -root : ((isFirstLarger ? a : c) / root) * (isFirstLarger ? c : a) - (b / root) * b, 8);
  store<f64>(e, 0);
  const lead = difference >= 0 ? difference + gap : difference - gap,
    isSteep = abs(lead) > abs(2 * b),
    ratio = isSteep ? (-2 * b) / lead : -lead / (2 * b),
    unit = 1 / sqrt(1 + ratio * ratio),
    x = isSteep ? ratio * unit : unit,
    y = isSteep ? unit : ratio * unit,
    isTurned = sum < 0 === difference < 0;
  rotate(height, column, column + ld, isTurned ? -y : x, isTurned ? x : y);
}

function isCoupled(at: i32, step: i32, toE: i32): bool {
  const coupling = load<f64>(at + toE);
  return coupling * coupling > EPS * EPS * abs(load<f64>(at) * load<f64>(at + step)) + 1e-300;
}

function iterate(n: i32, d: i32, e: i32, height: i32, z: i32, ld: i32, patience: i32): bool {
  const end = d + 8 * (n - 1),
    step = abs(load<f64>(end)) < abs(load<f64>(d)) ? -8 : 8,
    toE = e - d + min(step, 0),
    last = step > 0 ? end : d;
  for (let near = step > 0 ? d : end, sweeps = 0; (last - near) * step > 0;) {
    let far = near;
    while (far !== last && isCoupled(far, step, toE)) far += step;
    if (far !== last) store<f64>(far + toE, 0);
    const column = z + ((far - d) >> 3) * ld;
    if (abs(far - near) > 8) {
      if (sweeps++ === patience || abs(load<f64>(near + toE)) <= ORDINARY) return false;
      sweep(far, near, -step, e - d - max(step, 0), height, column, step > 0 ? -ld : ld);
      continue;
    }
    if (far !== near) solveTwoByTwo(step > 0 ? near : far, near + toE, height, step > 0 ? column - ld : column, ld);
    near = far + step;
    sweeps = 0;
  }
  return true;
}

function scale(n: i32, d: i32, e: i32, factor: f64): void {
  store<f64>(d, load<f64>(d) * factor);
  for (let i = 0; i < 8 * (n - 1); i += 8) {
    store<f64>(d + i, load<f64>(d + i, 8) * factor, 8);
    store<f64>(e + i, load<f64>(e + i) * factor);
  }
}

function sort(n: i32, d: i32, height: i32, z: i32, ld: i32): void {
  for (; n > 1; n--, d += 8, z += ld) {
    const first = load<f64>(d);
    let place = 0,
      least = first;
    for (let j = 1; j < n; j++) {
      const value = load<f64>(d + 8 * j);
      place = select(j, place, value < least);
      least = min(least, value);
    }
    store<f64>(d + 8 * place, first);
    store<f64>(d, least);
    for (let i = 0, other = z + place * ld; i < height; i += REAL_BYTES) {
      const element = load<Real>(z + i);
      store<Real>(z + i, load<Real>(other + i));
      store<Real>(other + i, element);
    }
  }
}

/**
 * Turns d into the sorted eigenvalues, and rotates the contiguous columns of Z. Returns false, with a similar T, if T is
 * graded or near the ends of the range, or if a value takes more than `patience` sweeps.
 */
export function diagonalize(n: i32, d: i32, e: i32, zAt: i32, zRows: i32, zCol: i32, patience: i32): bool {
  if (COMPLEX) return false;
  let largest = abs(load<f64>(d)),
    weakest = Infinity;
  for (let i = 0; i < 8 * (n - 1); i += 8) {
    largest = max(largest, max(abs(load<f64>(d + i, 8)), abs(load<f64>(e + i))));
    weakest = min(weakest, abs(load<f64>(e + i)));
  }
  const power = reinterpret<f64>(reinterpret<i64>(largest) & 0x7ff0000000000000);
  if (!(largest > 1e-100 && largest < 1e100 && weakest > 2 * EPS * power)) return false;
  scale(n, d, e, 1 / power);
  const isDone = iterate(n, d, e, bytes(zRows), bytes(zAt), bytes(zCol), patience);
  scale(n, d, e, power);
  if (isDone) sort(n, d, bytes(zRows), bytes(zAt), bytes(zCol));
  return isDone;
}
