// Rotations that chase a bulge down a Hermitian band, of which the lower diagonals lie in contiguous columns.
import { COMPLEX, Real } from './shared/build';
import {
  ELEMENT_BYTES,
  REAL_BYTES,
  SINGLY,
  WIDTH,
  bytes,
  getIm,
  getRe,
  pair,
  productIm,
  productRe,
  put,
  zero,
} from './shared/lanes';
import { rotate, transform } from './vector';

function turn(count: i32, xAt: i32, yAt: i32, stride: i32, c: f64, sRe: f64, sIm: f64): void {
  if (COMPLEX) rotate(count, xAt, stride, yAt, stride, c, sRe, sIm);
  else transform(count, xAt, stride, yAt, stride, c, sRe, -sRe, c);
}

/** The same for two real rows, whose elements are neighbours and so share a vector. */
function turnRows(count: i32, at: i32, step: i32, c: f64, s: f64): void {
  const cosine = f64x2.splat(c),
    sines = f64x2(s, -s);
  for (; count > 0; count--, at += step) {
    const both = REAL_BYTES === 8 ? v128.load(at) : f64x2.promote_low_f32x4(v128.load64_zero(at)),
      turned = f64x2.add(f64x2.mul(cosine, both), f64x2.mul(sines, v128.shuffle<f64>(both, both, 1, 0)));
    if (REAL_BYTES === 8) v128.store(at, turned);
    else v128.store64_lane(at, f32x4.demote_f64x2_zero(turned), 0);
  }
}

/**
 * Annihilates A(i, j) and the bulges that follow it in rows before `end`. It stops at one that is zero or needs scaling,
 * and returns the row that it has reached. `qRows` is 0 without a Q.
 */
// prettier-ignore
export function chaseFrom(i: i32, j: i32, first: i32, end: i32, n: i32, width: i32, aAt: i32, aCol: i32, qRows: i32, qAt: i32, qCol: i32): i32 {
  for (; i < end; j = first = i - 1, i += width) {
    const row = aAt + (i - 1) * WIDTH, cornerAt = row + (i - 1) * aCol, corner = bytes(cornerAt);
    const f = bytes(row + j * aCol), g = f + ELEMENT_BYTES;
    const fSquare = productRe(getRe(f), getIm(f), getRe(f), -getIm(f)), gSquare = productRe(getRe(g), getIm(g), getRe(g), -getIm(g));
    if (!(min(fSquare, gSquare) > 1e-140 && fSquare + gSquare < 1e140)) break;
    const inverse = 1 / sqrt(fSquare * (fSquare + gSquare)), c = fSquare * inverse;
    const sRe = inverse * productRe(getRe(f), getIm(f), getRe(g), -getIm(g));
    const sIm = inverse * productIm(getRe(f), getIm(f), getRe(g), -getIm(g));

    if (COMPLEX) turn(i - 1 - first, row + first * aCol, row + first * aCol + WIDTH, aCol, c, sRe, sIm);
    else turnRows(i - 1 - first, bytes(row + first * aCol), bytes(aCol), c, sRe);
    turn(min(width, n - 1 - i), cornerAt + 2 * WIDTH, cornerAt + 2 * WIDTH + aCol, WIDTH, c, sRe, -sIm);
    put(g, zero(), SINGLY);

    const beside = corner + ELEMENT_BYTES, last = beside + bytes(aCol), difference = getRe(last) - getRe(corner);
    const along = productRe(sRe, sIm, getRe(beside), getIm(beside)), tilt = c * difference - 2 * along;
    const moved = productRe(sRe, sIm, sRe, -sIm) * difference + 2 * c * along;
    store<Real>(corner, <Real>(getRe(corner) + moved));
    store<Real>(last, <Real>(getRe(last) - moved));
    put(beside, pair(getRe(beside) + sRe * tilt, getIm(beside) - sIm * tilt), SINGLY);
    if (qRows > 0) turn(qRows, qAt + (i - 1) * qCol, qAt + i * qCol, WIDTH, c, sRe, -sIm);
  }
  return i;
}
