// Level 2 on any band with contiguous columns, one column after another. Row 0 of column j lies, or would lie,
// `step + growth * j` after that of the column before it, which also describes a packed triangle.
import { COMPLEX, Real } from './shared/build';
import { addProductAt, exchange } from './shared/elements';
import { REAL_BYTES, SINGLY, WIDTH, bytes, getIm, getRe, pair, productIm, productRe, put } from './shared/lanes';
import { quotient } from './shared/quotient';
import { axpy, dot, scale } from './vector';

/** Where `dot` leaves an imaginary part. The heap's first word is never allocated. */
const IM_AT: i32 = 0;

function lastIm(): f64 {
  return COMPLEX ? load<f64>(IM_AT) : 0;
}

/** The rows that column j of a triangle has besides the diagonal. */
function countOthers(j: i32, n: i32, below: i32, above: i32): i32 {
  return below === 0 ? min(above, j) : min(below, n - 1 - j);
}

/** y += alpha A x, or y += alpha A^T x. */
// prettier-ignore
export function addProduct(
  rows: i32, cols: i32, below: i32, above: i32, top: i32, step: i32, growth: i32, sign: f64, transposed: bool,
  re: f64, im: f64, xAt: i32, xStride: i32, yAt: i32, yStride: i32,
): void {
  for (let j = 0; j < cols; j++, top += step + growth * j) {
    const first = max(0, j - above), length = j + 1 + min(below, rows - 1 - j) - first, column = top + first * WIDTH;
    if (transposed) {
      const sum = dot(length, column, WIDTH, sign, xAt + first * xStride, xStride, 1, IM_AT);
      addProductAt(bytes(yAt + j * yStride), re, im, sum, lastIm());
    } else {
      const xRe = getRe(bytes(xAt + j * xStride)), xIm = getIm(bytes(xAt + j * xStride));
      axpy(length, productRe(re, im, xRe, xIm), productIm(re, im, xRe, xIm), column, WIDTH, sign, yAt + first * yStride, yStride);
    }
  }
}

/** y += alpha A x, for the Hermitian or else symmetric matrix of which the band is a triangle. */
// prettier-ignore
export function addMirroredProduct(
  n: i32, below: i32, above: i32, top: i32, step: i32, growth: i32, hermitian: bool,
  re: f64, im: f64, xAt: i32, xStride: i32, yAt: i32, yStride: i32,
): void {
  for (let j = 0; j < n; j++, top += step + growth * j) {
    const length = countOthers(j, n, below, above), first = below === 0 ? j - length : j + 1, column = top + first * WIDTH;
    const xRe = getRe(bytes(xAt + j * xStride)), xIm = getIm(bytes(xAt + j * xStride));
    const diagonalRe = getRe(bytes(top + j * WIDTH)), diagonalIm = hermitian ? 0 : getIm(bytes(top + j * WIDTH));
    axpy(length, productRe(re, im, xRe, xIm), productIm(re, im, xRe, xIm), column, WIDTH, 1, yAt + first * yStride, yStride);
    const sum = dot(length, column, WIDTH, hermitian ? -1 : 1, xAt + first * xStride, xStride, 1, IM_AT);
    addProductAt(
      bytes(yAt + j * yStride), re, im,
      sum + productRe(diagonalRe, diagonalIm, xRe, xIm), lastIm() + productIm(diagonalRe, diagonalIm, xRe, xIm),
    );
  }
}

/** A += alpha x y^T within the band. A zero in y leaves its column alone. A Hermitian A gets y^H and a real diagonal. */
// prettier-ignore
export function addRankOne(
  rows: i32, cols: i32, below: i32, above: i32, top: i32, step: i32, growth: i32, hermitian: bool,
  re: f64, im: f64, xAt: i32, xStride: i32, xSign: f64, yAt: i32, yStride: i32, ySign: f64,
): void {
  for (let j = 0; j < cols; j++, top += step + growth * j) {
    const first = max(0, j - above), length = j + 1 + min(below, rows - 1 - j) - first;
    const yRe = getRe(bytes(yAt + j * yStride)), yIm = (hermitian ? -ySign : ySign) * getIm(bytes(yAt + j * yStride));
    if (yRe !== 0 || yIm !== 0)
      axpy(length, productRe(re, im, yRe, yIm), productIm(re, im, yRe, yIm), xAt + first * xStride, xStride, xSign, top + first * WIDTH, WIDTH);
    if (COMPLEX && hermitian) store<Real>(bytes(top + j * WIDTH) + REAL_BYTES, 0);
  }
}

/** B = op(T) B or B = op(T)^-1 B, for a triangular band. */
// prettier-ignore
export function sweepColumns(
  n: i32, below: i32, above: i32, origin: i32, step: i32, growth: i32, sign: f64, transposed: bool, unit: bool,
  solves: bool, cols: i32, bAt: i32, bRow: i32, bCol: i32,
): void {
  for (; cols > 0; cols--, bAt += bCol) sweep(n, below, above, origin, step, growth, sign, transposed, unit, solves, bAt, bRow);
}

/** The twin of `sweep` in triangular-vector.ts. */
// prettier-ignore
function sweep(
  n: i32, below: i32, above: i32, origin: i32, step: i32, growth: i32, sign: f64, transposed: bool, unit: bool,
  solves: bool, xAt: i32, xStride: i32,
): void {
  const forwards = ((below === 0) !== transposed) !== solves;
  for (let done = 0; done < n; done++) {
    const j = forwards ? done : n - 1 - done, top = origin + j * step + growth * <i32>((<i64>j * (j + 1)) >> 1);
    const length = countOthers(j, n, below, above), first = below === 0 ? j - length : j + 1;
    const column = top + first * WIDTH, others = xAt + first * xStride, own = bytes(xAt + j * xStride);
    const diagonalRe = getRe(bytes(top + j * WIDTH)), diagonalIm = sign * getIm(bytes(top + j * WIDTH));
    let re = getRe(own), im = getIm(own), sumRe = 0.0, sumIm = 0.0;
    if (transposed) {
      sumRe = dot(length, column, WIDTH, sign, others, xStride, 1, IM_AT);
      sumIm = lastIm();
    } else if (re === 0 && im === 0) continue;
    if (solves) {
      put(own, unit ? pair(re - sumRe, im - sumIm) : quotient(re - sumRe, im - sumIm, diagonalRe, diagonalIm), SINGLY);
      re = -getRe(own);
      im = -getIm(own);
    } else {
      sumRe += unit ? re : productRe(re, im, diagonalRe, diagonalIm);
      sumIm += unit ? im : productIm(re, im, diagonalRe, diagonalIm);
      put(own, pair(sumRe, sumIm), SINGLY);
    }
    if (!transposed) axpy(length, re, im, column, WIDTH, sign, others, xStride);
  }
}

/** T = T^-1 for a full triangle. `trti2` is its twin. */
export function invertTriangle(n: i32, upper: bool, unit: bool, tAt: i32, tCol: i32): void {
  for (let done = 0; done < n; done++) {
    const j = upper ? done : n - 1 - done,
      first = upper ? 0 : j + 1,
      column = tAt + j * tCol + first * WIDTH,
      diagonal = bytes(tAt + j * (tCol + WIDTH));
    // prettier-ignore
    sweep(done, upper ? 0 : n, upper ? n : 0, tAt + first * (tCol + WIDTH), tCol, 0, 1, false, unit, false, column, WIDTH);
    if (!unit) put(diagonal, quotient(1, 0, getRe(diagonal), getIm(diagonal)), SINGLY);
    scale(done, unit ? -1 : -getRe(diagonal), unit ? 0 : -getIm(diagonal), column, WIDTH);
  }
}

/** The twin of `replaySteps` in gbtrs. `pivots` is an address. */
// prettier-ignore
export function replaySteps(
  n: i32, below: i32, origin: i32, step: i32, sign: f64, transposed: bool, pivots: i32, cols: i32, bAt: i32, bRow: i32, bCol: i32,
): void {
  for (; cols > 0; cols--, bAt += bCol) {
    for (let done = 0; done < n - 1; done++) {
      const j = transposed ? n - 2 - done : done, length = min(below, n - 1 - j), column = origin + j * step + (j + 1) * WIDTH;
      const ownAt = bAt + j * bRow, own = bytes(ownAt);
      if (transposed) addProductAt(own, -1, 0, dot(length, column, WIDTH, sign, ownAt + bRow, bRow, 1, IM_AT), lastIm());
      exchange(own, bytes(bAt + (load<i32>(pivots + 4 * j) - 1) * bRow), SINGLY);
      if (!transposed) axpy(length, -getRe(own), -getIm(own), column, WIDTH, 1, ownAt + bRow, bRow);
    }
  }
}
