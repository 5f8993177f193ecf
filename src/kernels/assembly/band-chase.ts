// Rotations that chase a bulge down a general band. They take turns on the columns of A and on those of its transpose.
import { COMPLEX } from './shared/build';
import { SINGLY, bytes, getIm, getRe, productIm, productRe, put, zero } from './shared/lanes';
import { rotate, transform } from './vector';

/**
 * Rotates A(i, j) into its left neighbour, and likewise the bulges that follow. It stops before an element that is zero
 * or needs scaling, and returns the number of rotations. Each leaves three doubles in the log: c and the parts of s.
 */
// prettier-ignore
export function chase(i: i32, j: i32, rows: i32, cols: i32, below: i32, above: i32, aAt: i32, aRow: i32, aCol: i32, log: i32, most: i32): i32 {
  let count = 0;
  for (; j < cols && count < most; count++, log += 24) {
    const yAt = aAt + i * aRow + j * aCol, xAt = yAt - aCol, length = min(rows, j + below + 1) - i;
    const fRe = getRe(bytes(xAt)), fIm = getIm(bytes(xAt)), gRe = getRe(bytes(yAt)), gIm = -getIm(bytes(yAt));
    const fSquare = productRe(fRe, fIm, fRe, -fIm), gSquare = productRe(gRe, gIm, gRe, -gIm), sum = fSquare + gSquare;
    if (!(fSquare > 1e-140 && gSquare > 1e-140 && sum < 1e140)) break;
    const norms = sqrt(fSquare * sum), c = fSquare / norms;
    const sRe = productRe(fRe, fIm, gRe, gIm) / norms, sIm = COMPLEX ? productIm(fRe, fIm, gRe, gIm) / norms : 0;
    store<f64>(log, c); store<f64>(log, sRe, 8); store<f64>(log, sIm, 16);
    if (COMPLEX) rotate(length, xAt, aRow, yAt, aRow, c, sRe, sIm);
    else transform(length, xAt, aRow, yAt, aRow, c, sRe, -sRe, c);
    put(bytes(yAt), zero(), SINGLY);

    i = j - 1;
    j += below;
    let held = rows; rows = cols; cols = held;
    held = below; below = above; above = held;
    held = aRow; aRow = aCol; aCol = held;
  }
  return count;
}
