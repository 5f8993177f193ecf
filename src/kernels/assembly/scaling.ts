// For a band with contiguous columns. `sizes` is the address of doubles.
import { size } from './shared/elements';
import { ELEMENT_BYTES, REAL_BYTES, bytes, getRe } from './shared/lanes';

export function largestInRows(rows: i32, cols: i32, below: i32, above: i32, aAt: i32, aCol: i32, sizes: i32): void {
  for (let j = 0; j < cols; j++, aAt += aCol) {
    for (let i = max(0, j - above), end = min(rows, j + below + 1); i < end; i++) {
      const candidate = size(bytes(aAt) + i * ELEMENT_BYTES),
        largest = load<f64>(sizes + 8 * i);
      if (!(candidate <= largest)) store<f64>(sizes + 8 * i, max(largest, candidate));
    }
  }
}

// prettier-ignore
export function largestInColumns(
  rows: i32, cols: i32, below: i32, above: i32, aAt: i32, aCol: i32, rAt: i32, overflow: f64, sizes: i32,
): void {
  for (let j = 0; j < cols; j++, aAt += aCol) {
    let largest: f64 = 0;
    for (let i = max(0, j - above), end = min(rows, j + below + 1); i < end; i++) {
      const candidate = size(bytes(aAt) + i * ELEMENT_BYTES);
      const scaled = (candidate === Infinity ? overflow : candidate) * getRe(bytes(rAt) + i * REAL_BYTES);
      if (!(scaled < largest) && candidate !== 0) largest = max(largest, scaled === 0 ? f64.MIN_VALUE : scaled);
    }
    store<f64>(sizes + 8 * j, largest);
  }
}
