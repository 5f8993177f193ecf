// The unblocked factorizations of a small lower triangle with contiguous columns; lapack/ldl/method explains them. A sign
// is -1 for a Hermitian matrix.
import { COMPLEX } from './shared/build';
import { exchange, size } from './shared/elements';
import {
  LANES,
  SINGLY,
  WHOLE,
  WIDTH,
  add,
  bytes,
  crossed,
  crosswise,
  firstIm,
  firstRe,
  get,
  getIm,
  getRe,
  mul,
  pair,
  productIm,
  productRe,
  put,
  splat,
  straight,
  zero,
} from './shared/lanes';
import { quotient } from './shared/quotient';

function sizeAt(at: i32): f64 {
  return size(bytes(at));
}

/** The index of the largest of the elements from `start` to `end` of a run. */
function largestBetween(start: i32, end: i32, at: i32, stride: i32, lastOfEquals: bool): i32 {
  const direction = lastOfEquals ? -1 : 1;
  let index = lastOfEquals ? end - 1 : start,
    largest = sizeAt(at + index * stride);
  for (let i = index + direction; i >= start && i < end; i += direction) {
    if (!(sizeAt(at + i * stride) > largest)) continue;
    largest = sizeAt(at + i * stride);
    index = i;
  }
  return index;
}

/** (x, y) = (y, x), conjugated if the sign is -1. */
function exchangeRuns(n: i32, x: i32, xStride: i32, y: i32, yStride: i32, sign: f64): void {
  const flip = pair(0, 0 * sign);
  for (; n > 0; n--, x += xStride, y += yStride) {
    const held = get(bytes(x), SINGLY);
    put(bytes(x), v128.xor(get(bytes(y), SINGLY), flip), SINGLY);
    put(bytes(y), v128.xor(held, flip), SINGLY);
  }
}

/** Exchanges rows and columns i and j, for i < j. */
export function interchange(n: i32, a: i32, aRow: i32, aCol: i32, i: i32, j: i32, sign: f64): void {
  const own = a + i * (aRow + aCol),
    other = a + j * (aRow + aCol),
    corner = own + (j - i) * aRow;
  exchange(bytes(own), bytes(other), SINGLY);
  exchangeRuns(i, a + i * aRow, aCol, a + j * aRow, aCol, 1);
  exchangeRuns(n - j - 1, corner + aRow, aRow, other + aRow, aRow, 1);
  // What lies between the two crosses the diagonal, and so does element (j, i).
  exchangeRuns(j - i - 1, own + aRow, aRow, corner + aCol, aCol, sign);
  if (COMPLEX) exchangeRuns(1, corner, 0, corner, 0, sign);
}

function plusProduct(sum: v128, s: v128, c: v128, x: v128): v128 {
  sum = add(sum, mul(s, x));
  return COMPLEX ? add(sum, mul(c, crossed(x))) : sum;
}

function addProduct(s: v128, c: v128, x: i32, y: i32, whole: bool): void {
  put(y, plusProduct(get(y, whole), s, c, get(x, whole)), whole);
}

/** y += (re + i im) x, or that with conj(x). It is never fused, which spares this file a second build. */
function addMultiple(n: i32, re: f64, im: f64, xAt: i32, xSign: f64, yAt: i32): void {
  const s = straight(re, xSign),
    c = crosswise(im, xSign);
  let x = bytes(xAt),
    y = bytes(yAt);
  for (; n >= LANES; n -= LANES, x += 16, y += 16) addProduct(s, c, x, y, WHOLE);
  for (; n > 0; n--, x += bytes(WIDTH), y += bytes(WIDTH)) addProduct(s, c, x, y, SINGLY);
}

function makeReal(at: i32, sign: f64): void {
  if (COMPLEX && sign < 0) put(bytes(at), pair(getRe(bytes(at)), 0), SINGLY);
}

function over(x: v128, re: f64, im: f64): v128 {
  return quotient(firstRe(x), firstIm(x), re, im);
}

/** y = x / (re + i im). */
function divide(n: i32, x: i32, re: f64, im: f64, y: i32, stride: i32): void {
  for (; n > 0; n--, x += stride, y += stride) put(bytes(y), over(get(bytes(x), SINGLY), re, im), SINGLY);
}

/** (toX, toY) = M^-1 (x, y) as `divideByPair` finds it. M has the diagonal `first` and `second`, and re + i im above it. */
// prettier-ignore
function divideByPair(n: i32, first: i32, second: i32, re: f64, im: f64, sign: f64, x: i32, y: i32, toX: i32, toY: i32, stride: i32): void {
  const p = over(get(bytes(first), SINGLY), re, im), q = over(get(bytes(second), SINGLY), re, sign * im);
  const pRe = firstRe(p), pIm = firstIm(p), qRe = firstRe(q), qIm = firstIm(q);
  for (let at = 0; n > 0; n--, at += stride) {
    const u = over(get(bytes(x + at), SINGLY), re, im), v = over(get(bytes(y + at), SINGLY), re, sign * im);
    const w = over(plusProduct(v, splat(-qRe), crosswise(-qIm, 1), u), 1 - productRe(pRe, pIm, qRe, qIm), -productIm(pRe, pIm, qRe, qIm));
    put(bytes(toX + at), w, SINGLY);
    put(bytes(toY + at), plusProduct(u, splat(-pRe), crosswise(-pIm, 1), w), SINGLY);
  }
}

/** The twin of `divideByBlocks`. `sizes` is an address. */
// prettier-ignore
export function divideByBlocks(
  n: i32, d: i32, dStride: i32, e: i32, eStride: i32, sign: f64, sizes: i32, isLower: bool, cols: i32, b: i32, bRow: i32, bCol: i32,
): void {
  for (let k = 0, order = 0; k < n; k += order) {
    order = load<i32>(sizes + 4 * k);
    const end = isLower ? k + order : cols, first = d + k * dStride, beside = bytes(e + k * eStride), x = b + k * bRow;
    if (order === 1) divide(end, x, getRe(bytes(first)), getIm(bytes(first)), x, bCol);
    else divideByPair(end, first, first + dStride, getRe(beside), sign * getIm(beside), sign, x, x + bRow, x, x + bRow, bCol);
  }
}

/** `rows` and `sizes` are the addresses of the steps' records, whose rows count from `base`. `spare` has room for 2 n. */
// prettier-ignore
export function eliminate(
  n: i32, a: i32, aCol: i32, sign: f64, alpha: f64, isRook: bool, lastOfEquals: bool, rows: i32, sizes: i32, base: i32, spare: i32,
): void {
  while (n > 0) {
    let first = 0, second = -1;
    if (n > 1) {
      const diagonal = sizeAt(a);
      let row = largestBetween(1, n, a, WIDTH, lastOfEquals), largest = sizeAt(a + row * WIDTH);
      for (let searches = diagonal < alpha * largest; searches; ) {
        const left = a + row * WIDTH, top = a + row * aCol;
        let next = largestBetween(0, row, left, aCol, lastOfEquals), rival = sizeAt(left + next * aCol);
        if (row < n - 1) {
          const after = largestBetween(row + 1, n, top, WIDTH, lastOfEquals);
          if (sizeAt(top + after * WIDTH) > rival) { next = after; rival = sizeAt(top + after * WIDTH); }
        }
        if (!isRook && diagonal > 0 && diagonal >= alpha * largest * (largest / rival)) break;
        const isSingle = !(sizeAt(top + row * WIDTH) < alpha * rival);
        if (!isSingle && (!isRook || rival <= largest)) { second = row === 0 ? first : row; break; }
        first = row; row = next; largest = rival; searches = !isSingle;
      }
    }

    const count = second < 0 ? 1 : 2, rest = n - count;
    for (let i = 0; i < count; i++, rows += 4, sizes += 4) {
      const j = i === 0 ? first : second;
      store<i32>(rows, base + j);
      store<i32>(sizes, i === 0 ? count : 0);
      if (j !== i) interchange(n, a, WIDTH, aCol, i, j, sign);
    }

    // The multipliers W D^-1 wait in the spare columns, while W is needed.
    const w = a + count * WIDTH, x = spare, y = spare + rest * WIDTH;
    if (count === 1) divide(rest, w, sizeAt(a) === 0 ? 1 : getRe(bytes(a)), getIm(bytes(a)), x, WIDTH);
    else divideByPair(rest, a, a + WIDTH + aCol, getRe(bytes(a + WIDTH)), getIm(bytes(a + WIDTH)), sign, w, w + aCol, x, y, WIDTH);
    for (let j = 0, diagonal = w + count * aCol; j < rest; j++, diagonal += WIDTH + aCol) {
      for (let i = 0; i < count; i++) {
        const known = w + j * WIDTH + i * aCol, l = spare + (i * rest + j) * WIDTH;
        addMultiple(rest - j, -getRe(bytes(known)), -sign * getIm(bytes(known)), l, 1, diagonal);
        put(bytes(known), get(bytes(l), SINGLY), SINGLY);
      }
      makeReal(diagonal, sign);
    }
    n = rest; base += count; a += count * (WIDTH + aCol);
  }
}

/** Aasen's method with a tridiagonal T, a column at a time. `pivots` is an address; `spare` has room for one element. */
// prettier-ignore
export function tridiagonalize(n: i32, a: i32, aCol: i32, sign: f64, pivots: i32, spare: i32): void {
  for (let j = 0; j < n; j++) {
    const row = a + j * WIDTH, diagonal = row + j * aCol, below = diagonal + WIDTH, rest = n - j - 1;
    // Column k of L lies in column k - 1, and takes element k of T L' e_j from this column.
    for (let k = 1; k < j; k++) {
      const t = a + k * (WIDTH + aCol), l = row + (k - 1) * aCol;
      put(bytes(spare), zero(), SINGLY);
      for (let i = k > 1 ? -1 : 0; i <= 1; i++) {
        const factor = bytes(l + i * aCol), isOne = k + i === j;
        addMultiple(1, isOne ? 1 : getRe(factor), isOne ? 0 : sign * getIm(factor), i < 0 ? t - aCol : t + i * WIDTH, i > 0 ? sign : 1, spare);
      }
      addMultiple(rest + 1, -getRe(bytes(spare)), -getIm(bytes(spare)), l, 1, diagonal);
    }
    if (j > 0) addMultiple(rest, -getRe(bytes(diagonal)), -getIm(bytes(diagonal)), below - aCol, 1, below);
    if (j > 1) addMultiple(1, -getRe(bytes(diagonal - aCol)), -getIm(bytes(diagonal - aCol)), diagonal - 2 * aCol, sign, diagonal);
    makeReal(diagonal, sign);
    if (rest === 0) break;
    const pivot = largestBetween(j + 1, n, a + j * aCol, WIDTH, false);
    store<i32>(pivots + 4 * (j + 1), pivot + 1);
    if (pivot !== j + 1) interchange(n, a, WIDTH, aCol, j + 1, pivot, sign);
    if (sizeAt(below) !== 0) divide(rest - 1, below + WIDTH, getRe(bytes(below)), getIm(bytes(below)), below + WIDTH, WIDTH);
  }
}
