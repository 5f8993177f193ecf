// Reflectors of order 2 and 3, which move bulges down a Hessenberg matrix. `../bulges.ts` describes their record.
// Every element gets the same operations, whether it lies in a whole vector or not.
import { COMPLEX, Real } from './shared/build';
import {
  ELEMENT_BYTES,
  LANES,
  REAL_BYTES,
  SINGLY,
  WHOLE,
  WIDTH,
  addTimes,
  bytes,
  crosswise,
  get,
  getIm,
  getRe,
  productIm,
  productRe,
  put,
  splat,
} from './shared/lanes';

const ENTRY_BYTES: i32 = 64;

// prettier-ignore
function mixThree(
  x: i32, gap: i32, u1: v128, cu1: v128, u2: v128, cu2: v128,
  t0: v128, ct0: v128, t1: v128, ct1: v128, t2: v128, ct2: v128, whole: bool,
): void {
  const x0 = get(x, whole), x1 = get(x + gap, whole), x2 = get(x + 2 * gap, whole);
  const sum = addTimes(addTimes(x0, u1, cu1, x1), u2, cu2, x2);
  put(x, addTimes(x0, t0, ct0, sum), whole);
  put(x + gap, addTimes(x1, t1, ct1, sum), whole);
  put(x + 2 * gap, addTimes(x2, t2, ct2, sum), whole);
}

function mixTwo(x: i32, gap: i32, u1: v128, cu1: v128, t0: v128, ct0: v128, t1: v128, ct1: v128, whole: bool): void {
  const x0 = get(x, whole),
    x1 = get(x + gap, whole);
  const sum = addTimes(x0, u1, cu1, x1);
  put(x, addTimes(x0, t0, ct0, sum), whole);
  put(x + gap, addTimes(x1, t1, ct1, sum), whole);
}

/**
 * x = x Q for `count` row vectors, which are `step` apart and whose elements are `gap` apart. Q is the reflector of an
 * entry, which sign = -1 conjugates.
 */
// prettier-ignore
export function reflectBy(entry: i32, sign: f64, xAt: i32, gapReals: i32, count: i32, stepReals: i32): void {
  const gap = bytes(gapReals), step = bytes(stepReals);
  const tauRe = load<f64>(entry, 16), tauIm = sign * load<f64>(entry, 24);
  const v1Re = load<f64>(entry, 32), v1Im = sign * load<f64>(entry, 40);
  const v2Re = load<f64>(entry, 48), v2Im = sign * load<f64>(entry, 56);
  const u1 = splat(v1Re), cu1 = crosswise(v1Im, 1), t0 = splat(-tauRe), ct0 = crosswise(-tauIm, 1);
  const t1 = splat(productRe(-tauRe, -tauIm, v1Re, -v1Im)), ct1 = crosswise(productIm(-tauRe, -tauIm, v1Re, -v1Im), 1);
  const inVectors = LANES > 1 && step === ELEMENT_BYTES;
  let x = bytes(xAt);
  if (load<f64>(entry, 8) === 2) {
    if (inVectors) for (; count >= LANES; count -= LANES, x += 16) mixTwo(x, gap, u1, cu1, t0, ct0, t1, ct1, WHOLE);
    for (; count > 0; count--, x += step) mixTwo(x, gap, u1, cu1, t0, ct0, t1, ct1, SINGLY);
    return;
  }
  const u2 = splat(v2Re), cu2 = crosswise(v2Im, 1);
  const t2 = splat(productRe(-tauRe, -tauIm, v2Re, -v2Im)), ct2 = crosswise(productIm(-tauRe, -tauIm, v2Re, -v2Im), 1);
  if (inVectors) {
    for (; count >= 2 * LANES; count -= 2 * LANES, x += 32) {
      mixThree(x, gap, u1, cu1, u2, cu2, t0, ct0, t1, ct1, t2, ct2, WHOLE);
      mixThree(x + 16, gap, u1, cu1, u2, cu2, t0, ct0, t1, ct1, t2, ct2, WHOLE);
    }
    if (count >= LANES) {
      mixThree(x, gap, u1, cu1, u2, cu2, t0, ct0, t1, ct1, t2, ct2, WHOLE);
      count -= LANES;
      x += 16;
    }
  }
  for (; count > 0; count--, x += step) mixThree(x, gap, u1, cu1, u2, cu2, t0, ct0, t1, ct1, t2, ct2, SINGLY);
}

/** `reflectBy` for a reflector that is not recorded. `entry` is room for it. */
// prettier-ignore
export function reflectShort(
  order: i32, tauRe: f64, tauIm: f64, v1Re: f64, v1Im: f64, v2Re: f64, v2Im: f64,
  entry: i32, sign: f64, xAt: i32, gap: i32, count: i32, step: i32,
): void {
  store<f64>(entry, <f64>order, 8);
  v128.store(entry, f64x2(tauRe, tauIm), 16); v128.store(entry, f64x2(v1Re, v1Im), 32); v128.store(entry, f64x2(v2Re, v2Im), 48);
  reflectBy(entry, sign, xAt, gap, count, step);
}

/** Records the reflector of a vector, and returns beta. */
// prettier-ignore
function makeReflector(entry: i32, re0: f64, im0: f64, re1: f64, im1: f64, re2: f64, im2: f64): f64 {
  const tail = COMPLEX ? abs(re1) + abs(re2) + (abs(im0) + abs(im1) + abs(im2)) : abs(re1) + abs(re2);
  if (tail === 0) {
    v128.store(entry, splat(0), 16); v128.store(entry, splat(0), 32); v128.store(entry, splat(0), 48);
    return re0;
  }
  const size = tail + abs(re0);
  let undo: f64 = 1;
  if (size < 1e-140 || size > 1e140) {
    undo = size > 1 ? 4.149515568880993e180 : 2.409919865102884e-181; // 2^600 and 2^-600
    re0 /= undo; im0 /= undo; re1 /= undo; im1 /= undo; re2 /= undo; im2 /= undo;
  }
  const squares = re0 * re0 + (re1 * re1 + re2 * re2);
  // The sign is found while the square root is under way.
  const beta = copysign(1, -re0) * sqrt(COMPLEX ? squares + (im0 * im0 + im1 * im1 + im2 * im2) : squares);
  const head = re0 - beta;
  const square = head * head + im0 * im0;
  const inverseRe = COMPLEX ? head / square : 1 / head, inverseIm = COMPLEX ? -im0 / square : 0;
  store<f64>(entry, -head / beta, 16);
  store<f64>(entry, COMPLEX ? -im0 / beta : 0, 24);
  store<f64>(entry, productRe(inverseRe, inverseIm, re1, im1), 32);
  store<f64>(entry, productIm(inverseRe, inverseIm, re1, im1), 40);
  store<f64>(entry, productRe(inverseRe, inverseIm, re2, im2), 48);
  store<f64>(entry, productIm(inverseRe, inverseIm, re2, im2), 56);
  return beta * undo;
}

function setReal(at: i32, value: f64): void {
  store<Real>(at, <Real>value);
  if (COMPLEX) store<Real>(at + REAL_BYTES, 0);
}

/** The steps from k to `stop` of one bulge. If it `isNew`, the first entry holds the vector that starts it. */
// prettier-ignore
export function chase(
  hAt: i32, ld: i32, width: i32, k: i32, stop: i32, end: i32, top: i32, right: i32, entry: i32, isNew: bool,
): void {
  for (; k < stop; k++, entry += ENTRY_BYTES, isNew = false) {
    const order = min(width, end - k), diagonal = hAt + k * (WIDTH + ld);
    if (isNew) {
      makeReflector(
        entry, load<f64>(entry, 16), load<f64>(entry, 24), load<f64>(entry, 32),
        load<f64>(entry, 40), load<f64>(entry, 48), load<f64>(entry, 56),
      );
    } else {
      const x0 = bytes(diagonal - ld), x1 = x0 + ELEMENT_BYTES, x2 = x1 + ELEMENT_BYTES;
      const re2 = order === 3 ? getRe(x2) : 0, im2 = order === 3 ? getIm(x2) : 0;
      setReal(x0, makeReflector(entry, getRe(x0), getIm(x0), getRe(x1), getIm(x1), re2, im2));
      setReal(x1, 0);
      if (order === 3) setReal(x2, 0);
    }
    store<f64>(entry, <f64>k);
    store<f64>(entry, <f64>order, 8);
    reflectBy(entry, -1, diagonal, WIDTH, right - k, ld);
    reflectBy(entry, 1, hAt + top * WIDTH + k * ld, ld, min(k + width + 1, end) - top, WIDTH);
  }
}

/** Applies recorded reflectors to the contiguous columns of A, whose first is column `first` of the whole. */
export function replay(entry: i32, count: i32, sign: f64, aAt: i32, rows: i32, ld: i32, first: i32): void {
  for (; count > 0; count--, entry += ENTRY_BYTES) {
    reflectBy(entry, sign, aAt + (<i32>load<f64>(entry) - first) * ld, ld, rows, WIDTH);
  }
}
