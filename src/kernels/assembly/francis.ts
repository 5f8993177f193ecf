// The double-shift QR iteration on a real Hessenberg matrix, for as long as nothing unusual happens. Its tests and shifts
// are those of lapack/schur/method, which has the reasons. The largest element is far from overflow and underflow.
import { Real } from './shared/build';
import { REAL_BYTES, bytes, getRe } from './shared/lanes';
import { chase, replay } from './bulges';

const ULP: f64 = REAL_BYTES === 8 ? 2.220446049250313e-16 : 1.1920928955078125e-7;

/** The test of Ahues and Tisseur, left of the diagonal element at d. `ld` is in bytes. */
function isNegligible(d: i32, ld: i32, hasEarlier: bool, hasLater: bool, tiny: f64): bool {
  const below = abs(getRe(d - ld)),
    first = getRe(d - ld - REAL_BYTES),
    last = getRe(d);
  if (below <= tiny) return true;
  let near = abs(first) + abs(last);
  if (near === 0) {
    if (hasEarlier) near += abs(getRe(d - 2 * ld - REAL_BYTES));
    if (hasLater) near += abs(getRe(d + REAL_BYTES));
  }
  if (below > ULP * near) return false;
  const above = abs(getRe(d - REAL_BYTES)),
    gap = abs(first - last);
  const offDiagonal = max(below, above),
    diagonal = max(abs(last), gap),
    unit = offDiagonal + diagonal;
  return min(below, above) * (offDiagonal / unit) <= max(tiny, ULP * (min(abs(last), gap) * (diagonal / unit)));
}

/** The shifts are re +- i im, from the 2 x 2 block that ends at d. */
function standardShifts(d: i32, ld: i32): v128 {
  const corner = getRe(d),
    halfGap = (getRe(d - ld - REAL_BYTES) - corner) * 0.5,
    above = getRe(d - REAL_BYTES),
    below = getRe(d - ld);
  if (above === 0 || below === 0) return f64x2(corner, 0);
  let p = halfGap,
    q = above * below,
    unit: f64 = 1;
  // Scaling would double the time that each sweep waits for its shifts.
  if (!(abs(q) > 1e-280 && p * p + abs(q) < 1e300)) {
    const mean = sqrt(abs(above)) * sqrt(abs(below));
    unit = abs(halfGap) + mean;
    p /= unit;
    q = copysign((mean / unit) * (mean / unit), q);
  }
  const discriminant = p * p + q;
  if (discriminant < 0) return f64x2(corner + halfGap, unit * sqrt(-discriminant));
  return f64x2(corner - (q / (p > 0 ? p + sqrt(discriminant) : p - sqrt(discriminant))) * unit, 0);
}

/** Puts into `entry` the vector that starts a bulge at the diagonal element d. */
function introduce(d: i32, ld: i32, re: f64, im: f64, entry: i32): void {
  const first = getRe(d) - re,
    size = abs(first) + abs(getRe(d + REAL_BYTES)) + im;
  let reciprocal: f64 = 1;
  if (size < 1e-10 || size > 1e10) reciprocal /= size;
  const below = getRe(d + REAL_BYTES) * reciprocal;
  store<f64>(entry, below * getRe(d + ld) + first * (first * reciprocal) + im * (im * reciprocal), 16);
  store<f64>(entry, below * (first + (getRe(d + ld + REAL_BYTES) - re)), 32);
  store<f64>(entry, below * getRe(d + ld + 2 * REAL_BYTES), 48);
}

/** Whether the bulge in `entry` spills only what is negligible to the left of d. */
function canStart(d: i32, ld: i32, entry: i32): bool {
  const near = abs(getRe(d - ld - REAL_BYTES)) + abs(getRe(d)) + abs(getRe(d + ld + REAL_BYTES));
  const tail = abs(load<f64>(entry, 32)) + abs(load<f64>(entry, 48));
  return abs(getRe(d - ld)) * (tail / abs(load<f64>(entry, 16))) < ULP * near;
}

/**
 * Deflates from `hi` up, until it reaches `lo` or a 2 x 2 block, or `most` sweeps in a row deflate nothing. Returns the
 * new hi. `cols` is 0 if only the active block is to be updated. `entry` has room for the reflectors of a sweep.
 */
// prettier-ignore
export function sweepWhileConverging(
  hAt: i32, hCol: i32, cols: i32, zAt: i32, zRows: i32, zCol: i32, lo: i32, hi: i32, tiny: f64, most: i32, entry: i32,
): i32 {
  const h = bytes(hAt), ld = bytes(hCol), step = ld + REAL_BYTES;
  for (let sweeps = 0; hi > lo; sweeps++) {
    let first = hi - 1;
    while (first > lo && !isNegligible(h + first * step, ld, first - 2 >= lo, first + 1 < hi, tiny)) first--;
    if (first > lo) store<Real>(h + first * step - ld, 0);
    if (first === hi - 1) {
      hi = first;
      sweeps = -1;
      continue;
    }
    if (first === hi - 2 || sweeps === most) break;
    const shifts = standardShifts(h + (hi - 1) * step, ld);
    let k = hi - 3;
    for (; ; k--) {
      introduce(h + k * step, ld, f64x2.extract_lane(shifts, 0), f64x2.extract_lane(shifts, 1), entry);
      if (k === first || canStart(h + k * step, ld, entry)) break;
    }
    chase(hAt, hCol, 3, k, hi - 1, hi, cols > 0 ? 0 : first, cols > 0 ? cols : hi, entry, true);
    const left = h + k * step - ld;
    if (k > first) store<Real>(left, <Real>(getRe(left) * (1 - load<f64>(entry, 16))));
    if (zRows > 0) replay(entry, hi - 1 - k, 1, zAt, zRows, zCol, 0);
  }
  return hi;
}
