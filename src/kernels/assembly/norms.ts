import { Real } from './shared/build';
import { ELEMENT_BYTES, LANES, REAL_BYTES, SINGLY, WHOLE, bytes, get, mulAdd, zero } from './shared/lanes';

/** Singles are squared in double, where they can neither overflow nor underflow. */
function addSquares(sum: v128, v: v128): v128 {
  if (REAL_BYTES === 8) return mulAdd(v, v, sum);
  const low = f64x2.promote_low_f32x4(v);
  const high = f64x2.promote_low_f32x4(v128.shuffle<f32>(v, v, 2, 3, 0, 1));
  return f64x2.add(sum, f64x2.add(f64x2.mul(low, low), f64x2.mul(high, high)));
}

export function sumOfSquares(n: i32, xAt: i32, xStride: i32): f64 {
  const step = bytes(xStride);
  let x = bytes(xAt);
  let s0 = zero(),
    s1 = zero(),
    s2 = zero(),
    s3 = zero();
  if (step === ELEMENT_BYTES) {
    for (; n >= 4 * LANES; n -= 4 * LANES, x += 64) {
      s0 = addSquares(s0, get(x, WHOLE));
      s1 = addSquares(s1, get(x + 16, WHOLE));
      s2 = addSquares(s2, get(x + 32, WHOLE));
      s3 = addSquares(s3, get(x + 48, WHOLE));
    }
  }
  for (; n > 0; n--, x += step) s0 = addSquares(s0, get(x, SINGLY));
  const sum = f64x2.add(f64x2.add(s0, s1), f64x2.add(s2, s3));
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}

export function largestPart(rows: i32, cols: i32, aAt: i32, aRow: i32, aCol: i32): f64 {
  const step = bytes(aRow);
  // pmax is one instruction but drops NaN, so that is tracked apart.
  let most = zero(),
    nans = zero();
  for (; cols > 0; cols--, aAt += aCol) {
    let x = bytes(aAt),
      n = rows;
    if (step === ELEMENT_BYTES) {
      for (; n >= 2 * LANES; n -= 2 * LANES, x += 32) {
        const v = get(x, WHOLE),
          w = get(x + 16, WHOLE);
        most = v128.pmax<Real>(most, v128.pmax<Real>(v128.abs<Real>(v), v128.abs<Real>(w)));
        nans = v128.or(nans, v128.or(v128.ne<Real>(v, v), v128.ne<Real>(w, w)));
      }
    }
    for (; n > 0; n--, x += step) {
      const v = get(x, SINGLY);
      most = v128.pmax<Real>(most, v128.abs<Real>(v));
      nans = v128.or(nans, v128.ne<Real>(v, v));
    }
  }
  if (v128.any_true(nans)) return NaN;
  if (REAL_BYTES === 4) most = f64x2.promote_low_f32x4(f32x4.pmax(most, v128.shuffle<f32>(most, most, 2, 3, 0, 1)));
  return max(f64x2.extract_lane(most, 0), f64x2.extract_lane(most, 1));
}
