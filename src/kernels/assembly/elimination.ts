// Gaussian elimination on contiguous columns. Its operations are the reference's, in the same order.
import { COMPLEX, Real } from './shared/build';
import { ELEMENT_BYTES, REAL_BYTES, WIDTH, bytes, firstIm, firstRe, getIm, getRe } from './shared/lanes';
import { quotient } from './shared/quotient';
import { addOuterProduct } from './matrix-vector';
import { scale, swap } from './vector';

function size(x: i32): Real {
  return COMPLEX ? abs(load<Real>(x)) + abs(load<Real>(x, REAL_BYTES)) : abs(load<Real>(x));
}

function indexOfLargest(n: i32, x: i32): i32 {
  let index = 0,
    largest = size(x);
  for (let i = 1; i < n; i++) {
    const candidate = size(x + i * ELEMENT_BYTES);
    if (candidate > largest) {
      largest = candidate;
      index = i;
    }
  }
  return index;
}

/**
 * Steps from j on, up to the end or to a pivot whose size is not between `least` and its reciprocal. Returns that step.
 * `above` is negative for a full matrix; `reach` is one past the last column that earlier pivot rows have filled.
 */
// prettier-ignore
export function eliminateFrom(
  j: i32, rows: i32, cols: i32, below: i32, above: i32, reach: i32, aAt: i32, aCol: i32, pivots: i32, least: f64,
): i32 {
  for (; j < min(rows, cols); j++) {
    const diagonal = aAt + j * (WIDTH + aCol),
      height = min(below, rows - j - 1),
      row = j + indexOfLargest(height + 1, bytes(diagonal)),
      pivot = bytes(diagonal + (row - j) * WIDTH);
    if (!(<f64>size(pivot) >= least && <f64>size(pivot) * least <= 1)) break;
    store<i32>(pivots + 4 * j, row + 1);
    reach = max(reach, min(cols, row + 1 + above));
    const reciprocal = quotient(1, 0, getRe(pivot), getIm(pivot)),
      left = above < 0 ? 0 : j,
      under = diagonal + WIDTH;
    if (row !== j) swap(reach - left, aAt + j * WIDTH + left * aCol, aCol, aAt + row * WIDTH + left * aCol, aCol);
    scale(height, firstRe(reciprocal), firstIm(reciprocal), under, WIDTH);
    addOuterProduct(height, reach - j - 1, -1, 0, under, 1, diagonal + aCol, aCol, 1, under + aCol, aCol);
  }
  return j;
}
