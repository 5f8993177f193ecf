// The whole QR iteration on a small bidiagonal matrix. Each rotation turns the vectors at once, while the next one waits
// for its square root. All arithmetic is in double, and that on d and e must round as in lapack/svd/method/bidiagonal:
// the number of sweeps decides the signs of the vectors, which must not depend on how many rows they have.
//
// d and e are addresses of doubles. A side of the vectors is an address, a number of rows and the bytes between columns.
import { COMPLEX, Real } from './shared/build';
import { REAL_BYTES, bytes } from './shared/lanes';
import { doubleAt as at, getDoubles, high, low, putDoubles } from './shared/doubles';

function set(x: i32, i: i32, value: f64): void {
  store<f64>(x + 8 * i, value);
}

// `min` and `max` mind NaN and the sign of zero, which makes them slow.
function lesser(x: f64, y: f64): f64 {
  return low(f64x2.pmin(f64x2.splat(x), f64x2.splat(y)));
}

function greater(x: f64, y: f64): f64 {
  return low(f64x2.pmax(f64x2.splat(x), f64x2.splat(y)));
}

/**
 * The r of the rotation that maps (f, g) to (r, 0) with c >= 0. Its square is in range wherever it is an element of d,
 * or g is one of e that is not negligible.
 */
function rotated(f: f64, g: f64): f64 {
  const r = sqrt(f * f + g * g);
  return f < 0 ? -r : r;
}

/** Its (c, s). */
function rotation(f: f64, g: f64, r: f64): v128 {
  return f64x2.div(f64x2(f, g), f64x2.splat(r));
}

function turnRows(x: i32, y: i32, c: v128, s: v128, count: i32): void {
  const oldX = getDoubles(x, count),
    oldY = getDoubles(y, count);
  putDoubles(x, f64x2.add(f64x2.mul(c, oldX), f64x2.mul(s, oldY)), count);
  putDoubles(y, f64x2.sub(f64x2.mul(c, oldY), f64x2.mul(s, oldX)), count);
}

/** (x, y) = (c x + s y, c y - s x) for the column at x and the one `next` bytes on. */
function turn(x: i32, rows: i32, next: i32, cosine: f64, sine: f64): void {
  const c = f64x2.splat(cosine),
    s = f64x2.splat(sine);
  let y = x + next;
  for (; rows > 1; rows -= 2, x += 2 * REAL_BYTES, y += 2 * REAL_BYTES) turnRows(x, y, c, s, 2);
  if (rows > 0) turnRows(x, y, c, s, 1);
}

function makeLower(n: i32, count: i32, d: i32, e: i32, u: i32, rows: i32, ld: i32): void {
  for (let i = 0; i < count; i++) {
    const r = rotated(at(d, i), at(e, i)),
      by = rotation(at(d, i), at(e, i), r);
    set(d, i, r);
    turn(u + i * ld, rows, ld, low(by), high(by));
    set(e, i, i + 1 < n ? high(by) * at(d, i + 1) : 0);
    if (i + 1 < n) set(d, i + 1, low(by) * at(d, i + 1));
  }
}

// A sweep gets d, e and the vectors at its head, and steps of either sign.

// prettier-ignore
function zeroShiftSweep(count: i32, d: i32, e: i32, step: i32, u: i32, uRows: i32, uStep: i32, v: i32, vRows: i32, vStep: i32): void {
  let right = f64x2(1, 0), left = right;
  for (let i = 0; i < count; i++, d += step, e += step, u += uStep, v += vStep) {
    const kept = load<f64>(d) * low(right), r = rotated(kept, load<f64>(e));
    right = rotation(kept, load<f64>(e), r);
    if (i > 0) store<f64>(e - step, high(left) * r);
    const f = low(left) * r, g = load<f64>(d + step) * high(right), diagonal = rotated(f, g);
    left = rotation(f, g, diagonal);
    store<f64>(d, diagonal);
    turn(v, vRows, vStep, low(right), high(right));
    turn(u, uRows, uStep, low(left), high(left));
  }
  const corner = load<f64>(d) * low(right);
  store<f64>(d, corner * low(left));
  store<f64>(e - step, corner * high(left));
}

// The left rotation of a step does not depend on the length of the right one, so both take their roots together.
// prettier-ignore
function shiftedSweep(count: i32, d: i32, e: i32, step: i32, u: i32, uRows: i32, uStep: i32, v: i32, vRows: i32, vStep: i32, shift: f64): void {
  let diagonal = load<f64>(d), beside = load<f64>(e);
  let kept = (abs(diagonal) - shift) * (copysign(1, diagonal) + shift / diagonal), bulge = beside;
  for (let i = 0; i < count; i++, d += step, e += step, u += uStep, v += vStep) {
    const following = load<f64>(d + step);
    const f = f64x2(kept, kept * diagonal + bulge * beside), g = f64x2(bulge, bulge * following);
    const fSquared = f64x2.mul(f, f), squared = f64x2.add(fSquared, f64x2.mul(g, g));
    const r = v128.or(f64x2.sqrt(squared), v128.xor(f, f64x2.abs(f)));
    let cosines = f64x2.div(f, r), sines = f64x2.div(g, r), length = low(r);
    if (!i64x2.all_true(v128.and(f64x2.gt(fSquared, f64x2.splat(1e-290)), f64x2.lt(squared, f64x2.splat(Infinity))))) {
      const factor: f64 = low(squared) > 1e-290 ? 1 : 4.149515568880993e180; // 2^600
      length = rotated(kept * factor, bulge * factor);
      const right = length === 0 ? f64x2(1, 0) : rotation(kept * factor, bulge * factor, length);
      const p = low(right) * diagonal + high(right) * beside, q = high(right) * following, left = rotation(p, q, rotated(p, q));
      cosines = v128.shuffle<f64>(right, left, 0, 2);
      sines = v128.shuffle<f64>(right, left, 1, 3);
      length /= factor;
    }
    const c = low(cosines), s = low(sines), leftC = high(cosines), leftS = high(sines);
    const above = c * beside - s * diagonal, below = c * following;
    if (i > 0) store<f64>(e - step, length);
    const top = c * diagonal + s * beside, bottom = s * following;
    store<f64>(d, copysign(sqrt(top * top + bottom * bottom), leftC * top + leftS * bottom));
    kept = leftC * above + leftS * below;
    diagonal = leftC * below - leftS * above;
    const next = i + 1 < count ? load<f64>(e + step) : 0;
    bulge = leftS * next;
    beside = leftC * next;
    inline.always(turn(v, vRows, vStep, c, s));
    inline.always(turn(u, uRows, uStep, leftC, leftS));
  }
  store<f64>(d, diagonal);
  store<f64>(e - step, kept);
}

/** Demmel and Kahan's estimate of the smallest value; or -1, after dropping an element of e that is negligible beside it. */
function deflateOrEstimate(count: i32, d: i32, e: i32, step: i32, tolerance: f64): f64 {
  let mu = abs(load<f64>(d)),
    least = mu;
  for (; count > 0 && least > 0; count--, d += step, e += step) {
    const beside = abs(load<f64>(e));
    if (beside <= tolerance * mu) {
      store<f64>(e, 0);
      return -1;
    }
    mu = abs(load<f64>(d + step)) * (mu / (mu + beside));
    least = lesser(least, mu);
  }
  return least;
}

/** The lengths of (x, g) and (y, g). */
function lengths(x: f64, y: f64, g: f64): v128 {
  const both = f64x2(x, y);
  return f64x2.sqrt(f64x2.add(f64x2.mul(both, both), f64x2.splat(g * g)));
}

/** As `lasv2`, for a g that is not zero. */
// prettier-ignore
function solveTwoByTwo(d: i32, e: i32, u: i32, uRows: i32, ldu: i32, v: i32, vRows: i32, ldv: i32): void {
  const swaps = abs(at(d, 1)) > abs(at(d, 0));
  const f = at(d, swaps ? 1 : 0), g = at(e, 0), h = at(d, swaps ? 0 : 1);
  let larger = g, smaller = (f / g) * h, csr = f / g, snr: f64 = 1, csl: f64 = 1, snl = h / g;
  if (abs(csr) >= 1e-17) {
    const slope = g / f, gap = (abs(f) - abs(h)) / abs(f);
    const both = lengths(2 - gap, gap, slope), sum = low(both), difference = high(both), growth = (sum + difference) / 2;
    const steep = gap === 0 ? copysign(1, slope) : slope / (difference + gap);
    const tangent = ((slope / (sum + 2 - gap) + steep) * (1 + growth)) / 2;
    csr = 1 / sqrt(1 + tangent * tangent);
    snr = tangent * csr;
    csl = (csr + snr * slope) / growth;
    snl = ((h / f) * snr) / growth;
    larger = f * growth;
    smaller = h / growth;
  }
  set(d, 0, larger);
  set(d, 1, smaller);
  set(e, 0, 0);
  turn(u, uRows, ldu, swaps ? snr : csl, swaps ? csr : snl);
  turn(v, vRows, ldv, swaps ? snl : csr, swaps ? csl : snr);
}

function negate(x: i32, rows: i32): void {
  for (; rows > 0; rows--, x += REAL_BYTES) store<Real>(x, -load<Real>(x));
}

function exchange(x: i32, y: i32, rows: i32): void {
  for (; rows > 0; rows--, x += REAL_BYTES, y += REAL_BYTES) {
    const held = load<Real>(x);
    store<Real>(x, load<Real>(y));
    store<Real>(y, held);
  }
}

function sort(n: i32, d: i32, u: i32, uRows: i32, ldu: i32, v: i32, vRows: i32, ldv: i32): void {
  for (let i = 0; i < n; i++) {
    if (at(d, i) < 0) negate(v + i * ldv, vRows);
    set(d, i, abs(at(d, i)));
  }
  for (let i = n - 1; i > 0; i--) {
    let least = i;
    for (let j = i - 1; j >= 0; j--) if (at(d, j) < at(d, least)) least = j;
    if (least === i) continue;
    const value = at(d, least);
    set(d, least, at(d, i));
    set(d, i, value);
    exchange(u + i * ldu, u + least * ldu, uRows);
    exchange(v + i * ldv, v + least * ldv, vRows);
  }
}

/**
 * Starts with `lowering` rotations that make a lower matrix upper. Returns 1, or 0 if the sweeps take more than `budget`
 * steps; or -1, with nothing changed, unless all values are between about 1e-100 and 1e100.
 */
// prettier-ignore
export function iterate(
  n: i32, d: i32, e: i32, lowering: i32, tolerance: f64, shiftable: f64, budget: i32,
  uAt: i32, uRows: i32, uCol: i32, vAt: i32, vRows: i32, vCol: i32,
): i32 {
  if (COMPLEX) return -1;
  const u = bytes(uAt), ldu = bytes(uCol), v = bytes(vAt), ldv = bytes(vCol);
  let smallestOfAll = deflateOrEstimate(n - 1, d, e, 8, -1), size: f64 = 0;
  for (let i = 0; i < n; i++) size += abs(at(d, i)) + (i < max(n - 1, lowering) ? abs(at(e, i)) : 0);
  if (!(smallestOfAll > 1e-100 && size < 1e100)) return -1;
  if (lowering > 0) {
    makeLower(n, lowering, d, e, u, uRows, ldu);
    smallestOfAll = deflateOrEstimate(n - 1, d, e, 8, -1);
  }
  const negligible = (tolerance * smallestOfAll) / sqrt(<f64>n);
  let downwards = true;
  for (let last = n - 1, previousFirst = n; last > 0; ) {
    let first = last, largest = abs(at(d, last));
    for (; first > 0 && abs(at(e, first - 1)) > negligible; first--) {
      largest = greater(largest, greater(abs(at(d, first - 1)), abs(at(e, first - 1))));
    }
    if (first > 0) set(e, first - 1, 0);
    const count = last - first;
    if (count <= 1) {
      if (count > 0) solveTwoByTwo(d + 8 * first, e + 8 * first, u + first * ldu, uRows, ldu, v + first * ldv, vRows, ldv);
      last = first - 1;
      continue;
    }

    if (last < previousFirst) downwards = abs(at(d, first)) >= abs(at(d, last));
    const head = downwards ? first : last, step = downwards ? 8 : -8;
    const dHead = d + 8 * head, eHead = e + 8 * (downwards ? first : last - 1);
    const dTail = dHead + count * step, eTail = eHead + (count - 1) * step;
    const f = abs(load<f64>(dTail - step)), g = load<f64>(eTail), h = abs(load<f64>(dTail));
    if (abs(g) <= tolerance * h) {
      store<f64>(eTail, 0);
      continue;
    }
    const both = lengths(f + h, f - h, g), shift = (low(both) - high(both)) / 2;
    const smallest = deflateOrEstimate(count, dHead, eHead, step, tolerance);
    if (smallest < 0) continue;
    previousFirst = first;
    if ((budget -= count) < 0) return 0;

    const left = downwards ? u + head * ldu : v + head * ldv, right = downwards ? v + head * ldv : u + head * ldu;
    const leftRows = downwards ? uRows : vRows, rightRows = downwards ? vRows : uRows;
    const leftStep = downwards ? ldu : -ldv, rightStep = downwards ? ldv : -ldu;
    if (n * smallest > shiftable * largest && shift > 1e-8 * abs(load<f64>(dHead)))
      shiftedSweep(count, dHead, eHead, step, left, leftRows, leftStep, right, rightRows, rightStep, shift);
    else zeroShiftSweep(count, dHead, eHead, step, left, leftRows, leftStep, right, rightRows, rightStep);
  }
  sort(n, d, u, uRows, ldu, v, vRows, ldv);
  return 1;
}
