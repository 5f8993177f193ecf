import { ELEMENT_BYTES, SINGLY, WIDTH, bytes, get, put, sub } from './shared/lanes';
import { fill } from './copy';
import { addColumns, addDots } from './matrix-vector';

/** y += alpha A^T conj(v), r -= y and w = A conj(r), in one pass over A. All vectors are contiguous. */
export function twoSidedProduct(
  rows: i32,
  cols: i32,
  re: f64,
  im: f64,
  aAt: i32,
  aCol: i32,
  vAt: i32,
  yAt: i32,
  rAt: i32,
  wAt: i32,
): void {
  fill(rows, 1, 0, 0, wAt, WIDTH, 0);
  for (; cols > 0; cols -= 4, aAt += 4 * aCol, yAt += 4 * WIDTH, rAt += 4 * WIDTH) {
    const group = min(4, cols),
      y = bytes(yAt),
      r = bytes(rAt);
    addDots(rows, group, re, im, aAt, aCol, 1, vAt, -1, yAt, WIDTH);
    for (let i: i32 = 0; i < group * ELEMENT_BYTES; i += ELEMENT_BYTES)
      put(r + i, sub(get(r + i, SINGLY), get(y + i, SINGLY)), SINGLY);
    addColumns(rows, group, 1, 0, aAt, aCol, 1, rAt, WIDTH, -1, wAt);
  }
}
