// The unblocked factorizations of a small lower triangle with contiguous columns; lapack/ldl/method explains them. A sign
// is -1 for a Hermitian matrix.
import { COMPLEX } from './shared/build';
import { size } from './shared/elements';
import {
  LANES,
  SINGLY,
  WHOLE,
  WIDTH,
  add,
  bytes,
  crossed,
  crosswise,
  get,
  getIm,
  getRe,
  mul,
  pair,
  productIm,
  productRe,
  put,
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
function exchange(n: i32, x: i32, xStride: i32, y: i32, yStride: i32, sign: f64): void {
  const flip = pair(0, 0 * sign);
  for (; n > 0; n--, x += xStride, y += yStride) {
    const held = get(bytes(x), SINGLY);
    put(bytes(x), v128.xor(get(bytes(y), SINGLY), flip), SINGLY);
    put(bytes(y), v128.xor(held, flip), SINGLY);
  }
}

/** Exchanges rows and columns i and j, for i < j. */
function interchange(n: i32, a: i32, aCol: i32, i: i32, j: i32, sign: f64): void {
  const own = a + i * (WIDTH + aCol),
    other = a + j * (WIDTH + aCol),
    corner = own + (j - i) * WIDTH;
  exchange(1, own, 0, other, 0, 1);
  exchange(i, a + i * WIDTH, aCol, a + j * WIDTH, aCol, 1);
  exchange(n - j - 1, corner + WIDTH, WIDTH, other + WIDTH, WIDTH, 1);
  // What lies between the two crosses the diagonal, and so does element (j, i).
  exchange(j - i - 1, own + WIDTH, WIDTH, corner + aCol, aCol, sign);
  if (COMPLEX) exchange(1, corner, 0, corner, 0, sign);
}

function addProduct(s: v128, c: v128, x: i32, y: i32, whole: bool): void {
  const sum = add(get(y, whole), mul(s, get(x, whole)));
  put(y, COMPLEX ? add(sum, mul(c, crossed(get(x, whole)))) : sum, whole);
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

/** y = x / (re + i im). */
function divide(n: i32, x: i32, re: f64, im: f64, y: i32): void {
  for (; n > 0; n--, x += WIDTH, y += WIDTH) put(bytes(y), quotient(getRe(bytes(x)), getIm(bytes(x)), re, im), SINGLY);
}

/** `rows` and `sizes` are the addresses of the steps' records, whose rows count from `base`. `spare` has room for 2 n + 2. */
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
      if (j !== i) interchange(n, a, aCol, i, j, sign);
    }

    // The multipliers W D^-1 wait in the spare columns, while W is needed.
    const w = a + count * WIDTH, x = spare, y = spare + rest * WIDTH;
    if (count === 1) divide(rest, w, sizeAt(a) === 0 ? 1 : getRe(bytes(a)), getIm(bytes(a)), x);
    else {
      const re = getRe(bytes(a + WIDTH)), im = getIm(bytes(a + WIDTH)), p = y + rest * WIDTH, q = p + WIDTH;
      divide(1, a, re, im, p);
      divide(1, a + WIDTH + aCol, re, sign * im, q);
      const pRe = getRe(bytes(p)), pIm = getIm(bytes(p)), qRe = getRe(bytes(q)), qIm = getIm(bytes(q));
      divide(rest, w, re, im, y);
      divide(rest, w + aCol, re, sign * im, x);
      addMultiple(rest, -qRe, -qIm, y, 1, x);
      divide(rest, x, 1 - productRe(pRe, pIm, qRe, qIm), -productIm(pRe, pIm, qRe, qIm), x);
      addMultiple(rest, -pRe, -pIm, x, 1, y);
    }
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
    if (pivot !== j + 1) interchange(n, a, aCol, j + 1, pivot, sign);
    if (sizeAt(below) !== 0) divide(rest - 1, below + WIDTH, getRe(bytes(below)), getIm(bytes(below)), below + WIDTH);
  }
}
