// The element loops of the QZ algorithm: logs of rotations and reflectors, and the chase of a bulge that fills them.
// Every element meets the same instructions wherever it lies in a strip, so no result depends on how much is updated.
import { COMPLEX, Real } from './shared/build';
import {
  ELEMENT_BYTES,
  LANES,
  REAL_BYTES,
  SINGLY,
  WHOLE,
  bytes,
  crossed,
  crosswise,
  get,
  getIm,
  getRe,
  mul,
  mulAdd,
  negMulAdd,
  put,
  splat,
  sub,
} from './shared/lanes';

const STRIP: i32 = 128;
const RECORD: i32 = 3 * REAL_BYTES;
const UP: f64 = 4.149515568880993e180; // 2^600
const DOWN: f64 = 2.409919865102884e-181;

function number(record: i32, i: i32): v128 {
  return v128.load_splat<Real>(record + i * REAL_BYTES);
}

function sineIm(record: i32, sign: f64): v128 {
  return COMPLEX ? crosswise(sign * getRe(record + 2 * REAL_BYTES), 1) : splat(0);
}

function turnedX(x: v128, y: v128, c: v128, s: v128, cross: v128): v128 {
  const sum = mulAdd(s, y, mul(c, x));
  return COMPLEX ? mulAdd(cross, crossed(y), sum) : sum;
}

function turnedY(x: v128, y: v128, c: v128, s: v128, cross: v128): v128 {
  const sum = negMulAdd(s, x, mul(c, y));
  return COMPLEX ? mulAdd(cross, crossed(x), sum) : sum;
}

function turn(x: i32, y: i32, c: v128, s: v128, cross: v128, whole: bool): void {
  const oldX = get(x, whole),
    oldY = get(y, whole);
  put(x, turnedX(oldX, oldY, c, s, cross), whole);
  put(y, turnedY(oldX, oldY, c, s, cross), whole);
}

function weight(x: v128, y: v128, z: v128, tau: v128, v1: v128, v2: v128): v128 {
  return mul(tau, mulAdd(v2, z, mulAdd(v1, y, x)));
}

function mirror(x: i32, y: i32, z: i32, tau: v128, v1: v128, v2: v128, whole: bool): void {
  const oldX = get(x, whole),
    oldY = get(y, whole),
    oldZ = get(z, whole);
  const w = weight(oldX, oldY, oldZ, tau, v1, v2);
  put(x, sub(oldX, w), whole);
  put(y, negMulAdd(v1, w, oldY), whole);
  put(z, negMulAdd(v2, w, oldZ), whole);
}

// Logs

/** Applies `count` records to the columns from `first` on, `cols` of them, a strip of rows at a time. */
export function applyLog(
  rows: i32,
  first: i32,
  cols: i32,
  aAt: i32,
  aRow: i32,
  aCol: i32,
  codes: i32,
  recordsAt: i32,
  count: i32,
  sign: f64,
  stripAt: i32,
): void {
  const height = STRIP / ELEMENT_BYTES,
    rowStep = bytes(aRow),
    colStep = bytes(aCol),
    strip = bytes(stripAt);
  for (let a = bytes(aAt); rows > 0; rows -= height, a += height * rowStep) {
    if (rows >= height && rowStep === ELEMENT_BYTES) {
      transformStrip(a, colStep, codes, bytes(recordsAt), count, sign);
      continue;
    }
    const corner = a + first * colStep,
      taken = min(rows, height);
    if (taken < height) memory.fill(strip, 0, cols * STRIP);
    move(taken, cols, corner, rowStep, colStep, strip, ELEMENT_BYTES, STRIP);
    transformStrip(strip - first * STRIP, STRIP, codes, bytes(recordsAt), count, sign);
    move(cols, taken, strip, STRIP, ELEMENT_BYTES, corner, colStep, rowStep);
  }
}

function move(rows: i32, cols: i32, from: i32, fromRow: i32, fromCol: i32, to: i32, toRow: i32, toCol: i32): void {
  if (LANES === 2 && fromCol === ELEMENT_BYTES && toRow === ELEMENT_BYTES) {
    for (; rows >= 2; rows -= 2, from += 2 * fromRow, to += 16) transposeTwoRows(cols, from, fromRow, to, toCol);
  }
  for (; rows > 0; rows--, from += fromRow, to += toRow) {
    for (let n = cols, x = from, y = to; n > 0; n--, x += fromCol, y += toCol) put(y, get(x, SINGLY), SINGLY);
  }
}

function transposeTwoRows(cols: i32, from: i32, fromRow: i32, to: i32, toCol: i32): void {
  for (; cols >= 2; cols -= 2, from += 16, to += 2 * toCol) {
    const upper = v128.load(from),
      lower = v128.load(from + fromRow);
    v128.store(to, v128.shuffle<f64>(upper, lower, 0, 2));
    v128.store(to + toCol, v128.shuffle<f64>(upper, lower, 1, 3));
  }
  if (cols > 0) v128.store(to, v128.load64_lane(from + fromRow, v128.load64_zero(from), 1));
}

// prettier-ignore
function mirrorHalfStrip(x: i32, y: i32, z: i32, tau: v128, v1: v128, v2: v128): void {
  let p: v128, q: v128, r: v128, w: v128;
  p = v128.load(x); q = v128.load(y); r = v128.load(z); w = weight(p, q, r, tau, v1, v2);
  v128.store(x, sub(p, w)); v128.store(y, negMulAdd(v1, w, q)); v128.store(z, negMulAdd(v2, w, r));
  p = v128.load(x, 16); q = v128.load(y, 16); r = v128.load(z, 16); w = weight(p, q, r, tau, v1, v2);
  v128.store(x, sub(p, w), 16); v128.store(y, negMulAdd(v1, w, q), 16); v128.store(z, negMulAdd(v2, w, r), 16);
  p = v128.load(x, 32); q = v128.load(y, 32); r = v128.load(z, 32); w = weight(p, q, r, tau, v1, v2);
  v128.store(x, sub(p, w), 32); v128.store(y, negMulAdd(v1, w, q), 32); v128.store(z, negMulAdd(v2, w, r), 32);
  p = v128.load(x, 48); q = v128.load(y, 48); r = v128.load(z, 48); w = weight(p, q, r, tau, v1, v2);
  v128.store(x, sub(p, w), 48); v128.store(y, negMulAdd(v1, w, q), 48); v128.store(z, negMulAdd(v2, w, r), 48);
}

/** Rotations that step towards the first column, as those of the reduction do, carry their shared column in registers. */
// prettier-ignore
function transformStrip(strip: i32, step: i32, codes: i32, record: i32, count: i32, sign: f64): void {
  while (count > 0) {
    let code = load<i32>(codes), next = strip + (code >> 1) * step + step;
    if (!COMPLEX && code & 1) {
      const tau = number(record, 0), v1 = number(record, 1), v2 = number(record, 2);
      mirrorHalfStrip(next - step, next, next + step, tau, v1, v2);
      mirrorHalfStrip(next - step + 64, next + 64, next + step + 64, tau, v1, v2);
      count--; codes += 4; record += RECORD;
      continue;
    }
    let y0 = v128.load(next), y1 = v128.load(next, 16), y2 = v128.load(next, 32), y3 = v128.load(next, 48);
    let y4 = v128.load(next, 64), y5 = v128.load(next, 80), y6 = v128.load(next, 96), y7 = v128.load(next, 112);
    do {
      const c = number(record, 0), s = number(record, 1), cross = sineIm(record, sign), at = next - step;
      let x: v128;
      x = v128.load(at); v128.store(next, turnedY(x, y0, c, s, cross)); y0 = turnedX(x, y0, c, s, cross);
      x = v128.load(at, 16); v128.store(next, turnedY(x, y1, c, s, cross), 16); y1 = turnedX(x, y1, c, s, cross);
      x = v128.load(at, 32); v128.store(next, turnedY(x, y2, c, s, cross), 32); y2 = turnedX(x, y2, c, s, cross);
      x = v128.load(at, 48); v128.store(next, turnedY(x, y3, c, s, cross), 48); y3 = turnedX(x, y3, c, s, cross);
      x = v128.load(at, 64); v128.store(next, turnedY(x, y4, c, s, cross), 64); y4 = turnedX(x, y4, c, s, cross);
      x = v128.load(at, 80); v128.store(next, turnedY(x, y5, c, s, cross), 80); y5 = turnedX(x, y5, c, s, cross);
      x = v128.load(at, 96); v128.store(next, turnedY(x, y6, c, s, cross), 96); y6 = turnedX(x, y6, c, s, cross);
      x = v128.load(at, 112); v128.store(next, turnedY(x, y7, c, s, cross), 112); y7 = turnedX(x, y7, c, s, cross);
      next = at; count--; codes += 4; record += RECORD; code -= 2;
    } while (count > 0 && load<i32>(codes) === code);
    v128.store(next, y0); v128.store(next, y1, 16); v128.store(next, y2, 32); v128.store(next, y3, 48);
    v128.store(next, y4, 64); v128.store(next, y5, 80); v128.store(next, y6, 96); v128.store(next, y7, 112);
  }
}

// Making transformations

function write(record: i32, p: f64, q: f64, r: f64): void {
  store<Real>(record, <Real>p);
  store<Real>(record, <Real>q, REAL_BYTES);
  store<Real>(record, <Real>r, 2 * REAL_BYTES);
}

function set(at: i32, re: f64, im: f64): void {
  store<Real>(at, <Real>re);
  if (COMPLEX) store<Real>(at, <Real>im, REAL_BYTES);
}

/** A power of two that makes the square of a number of this size safe. */
function safeFactor(size: f64): f64 {
  return size < 1e-140 ? UP : size > 1e140 ? DOWN : 1;
}

/** The rotation of `lartg`. Its sine is stored as -conj(s) if `sign` is -1, and r at `result` unless that is 0. */
function makeRotation(record: i32, fRe: f64, fIm: f64, gRe: f64, gIm: f64, sign: f64, result: i32): void {
  if (gRe === 0 && gIm === 0) {
    write(record, 1, 0, 0);
    return;
  }
  const size = abs(fRe) + abs(fIm);
  let phaseRe: f64 = fRe < 0 ? -1 : 1,
    phaseIm: f64 = 0;
  if (COMPLEX && fIm !== 0) {
    const x = fRe * safeFactor(size),
      y = fIm * safeFactor(size),
      modulus = sqrt(x * x + y * y);
    phaseRe = x / modulus;
    phaseIm = y / modulus;
  }
  const factor = safeFactor(size + abs(gRe) + abs(gIm));
  const f = phaseRe * (fRe * factor) + phaseIm * (fIm * factor),
    x = gRe * factor,
    y = gIm * factor,
    norm = sqrt(f * f + x * x + y * y);
  write(record, f / norm, (sign * (phaseRe * x + phaseIm * y)) / norm, (phaseIm * x - phaseRe * y) / norm);
  if (result) set(result, (phaseRe * norm) / factor, (phaseIm * norm) / factor);
}

/** The reflector of `larfg`. Returns beta. */
function makeReflector(record: i32, x: f64, y: f64, z: f64): f64 {
  if (y === 0 && z === 0) {
    write(record, 0, 0, 0);
    return x;
  }
  const factor = safeFactor(abs(x) + abs(y) + abs(z));
  x *= factor;
  y *= factor;
  z *= factor;
  const beta = -copysign(sqrt(x * x + y * y + z * z), x),
    head = x - beta;
  write(record, -head / beta, y / head, z / head);
  return beta / factor;
}

/** The reflector that clears the first column of the 2 x 3 matrix at `b`. Its twin explains the steps. */
function makeOpposite(record: i32, b: i32, ld: i32): void {
  const isUpper = abs(getRe(b + ld)) >= abs(getRe(b + ld + REAL_BYTES)),
    pivot = isUpper ? b : b + REAL_BYTES,
    other = isUpper ? b + REAL_BYTES : b;
  const p0 = getRe(pivot),
    p1 = getRe(pivot + ld),
    p2 = getRe(pivot + 2 * ld),
    size = abs(p0) + abs(p1) + abs(p2);
  if (!(abs(p1) > 1e-200 * size)) {
    makeReflector(record, 0, 1, 0);
    return;
  }
  const multiplier = getRe(other + ld) / p1,
    r0 = getRe(other) - multiplier * p0,
    r2 = getRe(other + 2 * ld) - multiplier * p2,
    rest = abs(r0) + abs(r2);
  const x = rest === 0 ? 1 : r2 / rest,
    z = rest === 0 ? 0 : -r0 / rest,
    middle = p1 / size;
  makeReflector(record, middle * x, -((p0 / size) * x + (p2 / size) * z), middle * z);
}

// The chase. A run is n elements `step` apart, each with its partners `next` apart.

function turnRun(n: i32, x: i32, step: i32, next: i32, record: i32): void {
  const c = number(record, 0),
    s = number(record, 1),
    cross = sineIm(record, 1);
  if (step === ELEMENT_BYTES) for (; n >= LANES; n -= LANES, x += 16) turn(x, x + next, c, s, cross, WHOLE);
  for (; n > 0; n--, x += step) turn(x, x + next, c, s, cross, SINGLY);
}

function mirrorRun(n: i32, x: i32, step: i32, next: i32, record: i32): void {
  const tau = number(record, 0),
    v1 = number(record, 1),
    v2 = number(record, 2);
  if (step === ELEMENT_BYTES) {
    for (; n >= LANES; n -= LANES, x += 16) mirror(x, x + next, x + 2 * next, tau, v1, v2, WHOLE);
  }
  for (; n > 0; n--, x += step) mirror(x, x + next, x + 2 * next, tau, v1, v2, SINGLY);
}

/** See `chaseBulge` of ../pencil-bulge.ts. The first column of a new bulge is (x0, x1, x2), or (x0 + i x1, x2 + i x3). */
export function chaseBulge(
  from: i32,
  to: i32,
  isDouble: bool,
  first: i32,
  end: i32,
  top: i32,
  right: i32,
  aAt: i32,
  aCol: i32,
  bAt: i32,
  bCol: i32,
  leftCodes: i32,
  leftAt: i32,
  rightCodes: i32,
  rightAt: i32,
  x0: f64,
  x1: f64,
  x2: f64,
  x3: f64,
): void {
  const lda = bytes(aCol),
    ldb = bytes(bCol),
    down = ELEMENT_BYTES;
  let ofRows = bytes(leftAt),
    ofColumns = bytes(rightAt);
  for (let j = from; j < to; j++, leftCodes += 4, rightCodes += 4, ofRows += RECORD, ofColumns += RECORD) {
    const a = bytes(aAt) + j * (down + lda),
      b = bytes(bAt) + j * (down + ldb),
      bulge = a - lda,
      above = j - top,
      isNew = j === first,
      reflects = !COMPLEX && isDouble && j + 2 < end;
    store<i32>(leftCodes, 2 * j + <i32>reflects);
    store<i32>(rightCodes, 2 * j + <i32>reflects);
    if (reflects) {
      if (isNew) makeReflector(ofRows, x0, x1, x2);
      else {
        set(bulge, makeReflector(ofRows, getRe(bulge), getRe(bulge + down), getRe(bulge + 2 * down)), 0);
        set(bulge + down, 0, 0);
        set(bulge + 2 * down, 0, 0);
      }
      mirrorRun(right - j, b, ldb, down, ofRows);
      makeOpposite(ofColumns, b + down, ldb);
      mirrorRun(right - j, a, lda, down, ofRows);
      mirrorRun(above + min(4, end - j), a - above * down, down, lda, ofColumns);
      mirrorRun(above + 3, b - above * down, down, ldb, ofColumns);
      set(b + 2 * down, 0, 0);
    } else {
      if (isNew) makeRotation(ofRows, x0, COMPLEX ? x1 : 0, COMPLEX ? x2 : x1, COMPLEX ? x3 : 0, 1, 0);
      else {
        makeRotation(ofRows, getRe(bulge), getIm(bulge), getRe(bulge + down), getIm(bulge + down), 1, bulge);
        set(bulge + down, 0, 0);
      }
      turnRun(right - j, b, ldb, down, ofRows);
      const fill = b + down;
      makeRotation(ofColumns, getRe(fill + ldb), getIm(fill + ldb), getRe(fill), getIm(fill), -1, 0);
      turnRun(right - j, a, lda, down, ofRows);
      turnRun(above + min(3, end - j), a - above * down, down, lda, ofColumns);
      turnRun(above + 2, b - above * down, down, ldb, ofColumns);
    }
    set(b + down, 0, 0);
  }
}
