// For a band with contiguous columns. `sizes` is the address of doubles.
import { COMPLEX } from './shared/build';
import { getDoubles, high, low } from './shared/doubles';
import { size } from './shared/elements';
import { ELEMENT_BYTES, REAL_BYTES, bytes, getRe, zero } from './shared/lanes';

/** The sizes of two elements, or of one and a zero if only one is `left`. */
function twoSizes(at: i32, left: i32): v128 {
  if (!COMPLEX) return f64x2.abs(getDoubles(at, left));
  const first = f64x2.abs(getDoubles(at, 2)),
    second = left === 1 ? zero() : f64x2.abs(getDoubles(at + ELEMENT_BYTES, 2));
  return f64x2.add(v128.shuffle<f64>(first, second, 0, 2), v128.shuffle<f64>(first, second, 1, 3));
}

// prettier-ignore
export function largestInRows(rows: i32, cols: i32, below: i32, above: i32, aAt: i32, aCol: i32, sizes: i32): void {
  for (let j = 0; j < cols; j++, aAt += aCol) {
    const first = max(0, j - above);
    let left = min(rows, j + below + 1) - first, a = bytes(aAt) + first * ELEMENT_BYTES, at = sizes + 8 * first;
    for (; left > 1; left -= 2, a += 2 * ELEMENT_BYTES, at += 16) v128.store(at, larger(v128.load(at), twoSizes(a, 2)));
    if (left > 0) store<f64>(at, low(larger(v128.load64_zero(at), twoSizes(a, 1))));
  }
}

/** pmax is one instruction, and keeps a NaN in x. One in y sets every bit. */
function larger(x: v128, y: v128): v128 {
  return v128.or(f64x2.pmax(x, y), f64x2.ne(y, y));
}

// prettier-ignore
export function largestInColumns(
  rows: i32, cols: i32, below: i32, above: i32, aAt: i32, aCol: i32, rAt: i32, overflow: f64, sizes: i32,
): void {
  for (let j = 0; j < cols; j++, aAt += aCol) {
    const first = max(0, j - above), n = min(rows, j + below + 1) - first;
    const top = bytes(aAt) + first * ELEMENT_BYTES, factors = bytes(rAt + first);
    let most = zero();
    for (let left = n, a = top, r = factors; left > 0; left -= 2, a += 2 * ELEMENT_BYTES, r += 2 * REAL_BYTES) {
      most = larger(most, f64x2.mul(twoSizes(a, left), getDoubles(r, left)));
    }
    const largest = max(low(most), high(most));
    store<f64>(sizes + 8 * j, largest > 0 && largest < Infinity ? largest : largestWithCare(n, top, factors, overflow));
  }
}

/** For a column in which sizes may have overflowed, or products underflowed. */
function largestWithCare(n: i32, a: i32, r: i32, overflow: f64): f64 {
  let largest: f64 = 0;
  for (; n > 0; n--, a += ELEMENT_BYTES, r += REAL_BYTES) {
    const candidate = size(a);
    const scaled = (candidate === Infinity ? overflow : candidate) * getRe(r);
    if (!(scaled < largest) && candidate !== 0) largest = max(largest, scaled === 0 ? f64.MIN_VALUE : scaled);
  }
  return largest;
}
