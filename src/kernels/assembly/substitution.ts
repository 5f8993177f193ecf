// Triangular solves for one contiguous right-hand side after another, four unknowns at a time.
import { ELEMENT_BYTES, SINGLY, WIDTH, bytes, getIm, getRe, pair, productIm, productRe, put } from './shared/lanes';
import { quotient } from './shared/quotient';
import { addColumns, addDots } from './matrix-vector';

/** B = T^-1 B, where the columns or the rows of T are contiguous. */
export function substitute(
  n: i32,
  cols: i32,
  tAt: i32,
  tRow: i32,
  tCol: i32,
  sign: f64,
  upper: bool,
  unit: bool,
  bAt: i32,
  bCol: i32,
): void {
  for (; cols > 0; cols--, bAt += bCol) {
    for (let solved = 0; solved < n; solved += 4) {
      const size = min(4, n - solved),
        rest = n - solved - size;
      // The first index of this block, of the unknowns that are solved, and of those that are left.
      const j = upper ? rest : solved,
        before = upper ? j + size : 0,
        after = upper ? 0 : j + size;
      const x = bAt + j * WIDTH;
      if (tRow !== WIDTH)
        addDots(solved, size, -1, 0, tAt + j * tRow + before * tCol, tRow, sign, bAt + before * WIDTH, 1, x, WIDTH);
      solveBlock(size, bytes(tAt + j * (tRow + tCol)), bytes(tRow), bytes(tCol), sign, upper, unit, bytes(x));
      if (tRow === WIDTH && rest > 0)
        addColumns(rest, size, -1, 0, tAt + after * tRow + j * tCol, tCol, sign, x, WIDTH, 1, bAt + after * WIDTH);
    }
  }
}

function solveBlock(n: i32, t: i32, rowStep: i32, colStep: i32, sign: f64, upper: bool, unit: bool, x: i32): void {
  for (let solved = 0; solved < n; solved++) {
    const i = upper ? n - 1 - solved : solved,
      unknown = x + i * ELEMENT_BYTES;
    let re = getRe(unknown),
      im = getIm(unknown);
    for (let k = 0; k < solved; k++) {
      const j = upper ? n - 1 - k : k,
        factor = t + i * rowStep + j * colStep,
        known = x + j * ELEMENT_BYTES;
      re -= productRe(getRe(factor), sign * getIm(factor), getRe(known), getIm(known));
      im -= productIm(getRe(factor), sign * getIm(factor), getRe(known), getIm(known));
    }
    const diagonal = t + i * (rowStep + colStep);
    put(unknown, unit ? pair(re, im) : quotient(re, im, getRe(diagonal), sign * getIm(diagonal)), SINGLY);
  }
}
