// Pairs of doubles, for kernels that compute in double in every precision.
import { Real } from './build';
import { REAL_BYTES } from './lanes';

export function doubleAt(array: i32, i: i32): f64 {
  return load<f64>(array + 8 * i);
}

export function low(v: v128): f64 {
  return f64x2.extract_lane(v, 0);
}

export function high(v: v128): f64 {
  return f64x2.extract_lane(v, 1);
}

/** Two reals, or one and a zero if only one is `left`. */
export function getDoubles(at: i32, left: i32): v128 {
  if (REAL_BYTES === 8) return left === 1 ? v128.load64_zero(at) : v128.load(at);
  return f64x2.promote_low_f32x4(left === 1 ? v128.load32_zero(at) : v128.load64_zero(at));
}

export function putDoubles(at: i32, v: v128, left: i32): void {
  if (left === 1) store<Real>(at, <Real>low(v));
  else if (REAL_BYTES === 8) v128.store(at, v);
  else v128.store64_lane(at, f32x4.demote_f64x2_zero(v), 0);
}
