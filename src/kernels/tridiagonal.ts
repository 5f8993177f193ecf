/**
 * The recurrences of tridiagonal systems. Each step waits for the one before, so they have no SIMD twins, and keep what
 * they carry from step to step in local numbers.
 */
import { type Reals, rounded } from '../core/precision';
import { COMPLEX, WIDTH, div, im, re, scalar } from '../core/scalar';
import { type Matrix, type RealVector, type Vector, type VectorOperand, imaginarySign } from '../core/views';

function imaginaryAt(data: Reals, at: number): number {
  return COMPLEX ? data[at + 1] : 0;
}

function put(data: Reals, at: number, valueRe: number, valueIm: number): void {
  data[at] = valueRe;
  if (COMPLEX) data[at + 1] = valueIm;
}

/** The parts of (a + i b)(c + i d). */
function productRe(a: number, b: number, c: number, d: number): number {
  return COMPLEX ? a * c - b * d : a * c;
}

function productIm(a: number, b: number, c: number, d: number): number {
  return COMPLEX ? a * d + b * c : 0;
}

function size(a: number, b: number): number {
  return COMPLEX ? Math.abs(a) + Math.abs(b) : Math.abs(a);
}

/**
 * Gaussian elimination with partial pivoting, which turns d, du and du2 into U. All diagonals are contiguous. Given
 * pivots, it records each step in them and in dl. Given B, it applies each step to that instead, du2 may be the head of
 * dl, and a zero pivot ends it. Returns 0, or the first step, counted from 1, whose pivot is zero.
 */
// prettier-ignore
export function eliminateTridiagonal(dl: Vector, d: Vector, du: Vector, du2: Vector, pivots: Int32Array | null, b: Matrix | null): number {
  const n = d.length;
  if (n === 0) return 0;
  const { data: below, offset: belowAt } = dl, { data: middle, offset: middleAt } = d;
  const { data: above, offset: aboveAt } = du, { data: fill, offset: fillAt } = du2;
  let info = 0;
  // What is left of row i, from the diagonal on, is (p, q, 0).
  let pRe = middle[middleAt], pIm = imaginaryAt(middle, middleAt);
  let qRe = n > 1 ? above[aboveAt] : 0, qIm = n > 1 ? imaginaryAt(above, aboveAt) : 0;
  for (let i = 0, at = 0; i < n - 1; i++, at += WIDTH) {
    // Row i + 1 is (s, t, u). The one with the pivot becomes (p, q, r).
    const isLast = i === n - 2;
    let sRe = below[belowAt + at], sIm = imaginaryAt(below, belowAt + at);
    let tRe = middle[middleAt + at + WIDTH], tIm = imaginaryAt(middle, middleAt + at + WIDTH);
    let uRe = isLast ? 0 : above[aboveAt + at + WIDTH], uIm = isLast ? 0 : imaginaryAt(above, aboveAt + at + WIDTH);
    let rRe = 0, rIm = 0;
    const exchanges = !(size(pRe, pIm) >= size(sRe, sIm));
    if (exchanges) {
      const firstRe = pRe, firstIm = pIm, secondRe = qRe, secondIm = qIm;
      pRe = sRe; pIm = sIm; qRe = tRe; qIm = tIm; rRe = uRe; rIm = uIm;
      sRe = firstRe; sIm = firstIm; tRe = secondRe; tIm = secondIm; uRe = 0; uIm = 0;
    }
    put(middle, middleAt + at, pRe, pIm);
    put(above, aboveAt + at, qRe, qIm);
    if (!isLast) put(fill, fillAt + at, rRe, rIm);
    if (size(pRe, pIm) === 0) {
      if (b) return i + 1;
      info ||= i + 1;
      pRe = 1;
    }

    const multiplier = div(scalar(sRe, sIm), scalar(pRe, pIm));
    const mRe = re(multiplier), mIm = im(multiplier);
    pRe = rounded(tRe - productRe(mRe, mIm, qRe, qIm));
    pIm = rounded(tIm - productIm(mRe, mIm, qRe, qIm));
    qRe = uRe - productRe(mRe, mIm, rRe, rIm);
    qIm = uIm - productIm(mRe, mIm, rRe, rIm);
    if (pivots) {
      pivots[i] = exchanges ? i + 2 : i + 1;
      put(below, belowAt + at, mRe, mIm);
    }
    if (!b) continue;
    const { data, rowStride, colStride } = b;
    for (let left = b.cols, row = b.offset + i * rowStride; left > 0; left--, row += colStride) {
      const pivotal = exchanges ? row + rowStride : row, other = exchanges ? row : row + rowStride;
      const xRe = data[pivotal], xIm = imaginaryAt(data, pivotal);
      put(data, row + rowStride, data[other] - productRe(mRe, mIm, xRe, xIm), imaginaryAt(data, other) - productIm(mRe, mIm, xRe, xIm));
      put(data, row, xRe, xIm);
    }
  }
  put(middle, middleAt + (n - 1) * WIDTH, pRe, pIm);
  if (pivots) pivots[n - 1] = n;
  return info || (size(pRe, pIm) === 0 ? n : 0);
}

/** x = L^-1 x or x = L^-T x, where L is the product of the steps of `eliminateTridiagonal`, with the multipliers l. */
// prettier-ignore
export function solveBidiagonal(l: VectorOperand, pivots: Int32Array, transposes: boolean, x: Vector): void {
  const steps = x.length - 1;
  if (steps < 1) return;
  const { data: ls } = l, lAt = l.offset + (transposes ? (steps - 1) * l.stride : 0), lStride = transposes ? -l.stride : l.stride;
  const { data } = x, offset = x.offset + (transposes ? steps * x.stride : 0), stride = transposes ? -x.stride : x.stride;
  const sign = imaginarySign(l);
  let xRe = data[offset], xIm = imaginaryAt(data, offset);
  for (let k = 0, at = offset, from = lAt; k < steps; k++, at += stride, from += lStride) {
    const i = transposes ? steps - 1 - k : k;
    const exchanges = pivots[i] !== i + 1;
    const mRe = ls[from], mIm = sign * imaginaryAt(ls, from);
    let yRe = data[at + stride], yIm = imaginaryAt(data, at + stride);
    if (exchanges && !transposes) {
      const heldRe = xRe, heldIm = xIm;
      xRe = yRe; xIm = yIm; yRe = heldRe; yIm = heldIm;
    }
    yRe -= productRe(mRe, mIm, xRe, xIm);
    yIm -= productIm(mRe, mIm, xRe, xIm);
    if (exchanges && transposes) {
      put(data, at, yRe, yIm);
    } else {
      put(data, at, xRe, xIm);
      xRe = yRe; xIm = yIm;
    }
  }
  put(data, offset + steps * stride, xRe, xIm);
}

/** x = U^-1 x or x = U^-T x, where U is upper triangular, with this diagonal and these two above it. */
// prettier-ignore
export function solveThreeDiagonals(d: Vector, du: Vector, du2: Vector, transposes: boolean, x: Vector): void {
  const { data: ds } = d, { data: us } = du, { data: vs } = du2, { data, length: n } = x;
  // Without transposition, all four are walked from their ends.
  const step = transposes ? d.stride : -d.stride, stride = transposes ? x.stride : -x.stride, last = transposes ? 0 : n - 1;
  const diagonal = d.offset + last * d.stride;
  const first = du.offset + (transposes ? 0 : (n - 2) * d.stride) - step;
  const second = du2.offset + (transposes ? 0 : (n - 3) * d.stride) - 2 * step;
  // The last element of the solution, and the one before it.
  let yRe = 0, yIm = 0, zRe = 0, zIm = 0;
  for (let i = 0, along = 0, at = x.offset + last * x.stride; i < n; i++, along += step, at += stride) {
    let xRe = data[at], xIm = imaginaryAt(data, at);
    if (i > 1) {
      const from = second + along;
      xRe -= productRe(vs[from], imaginaryAt(vs, from), zRe, zIm);
      xIm -= productIm(vs[from], imaginaryAt(vs, from), zRe, zIm);
    }
    if (i > 0) {
      const from = first + along;
      xRe -= productRe(us[from], imaginaryAt(us, from), yRe, yIm);
      xIm -= productIm(us[from], imaginaryAt(us, from), yRe, yIm);
    }
    const from = diagonal + along;
    const quotient = div(scalar(xRe, xIm), scalar(ds[from], imaginaryAt(ds, from)));
    zRe = yRe; zIm = yIm; yRe = re(quotient); yIm = im(quotient);
    put(data, at, yRe, yIm);
  }
}

/** A = L D L^H. Returns 0, or the order of the first leading block that is not positive definite. */
// prettier-ignore
export function factorDefiniteTridiagonal(d: RealVector, e: Vector): number {
  const { data: ds, length: n, stride: step } = d, { data: es, stride } = e;
  if (n === 0) return 0;
  let pivot = ds[d.offset];
  for (let i = 1, at = d.offset + step, beside = e.offset; i < n; i++, at += step, beside += stride) {
    if (!(pivot > 0)) return i;
    const eRe = es[beside], eIm = imaginaryAt(es, beside);
    const mRe = eRe / pivot, mIm = eIm / pivot;
    put(es, beside, mRe, mIm);
    ds[at] = pivot = rounded(ds[at] - productRe(mRe, mIm, eRe, -eIm));
  }
  return pivot > 0 ? 0 : n;
}

/** B = (L D L^H)^-1 B, where L is unit lower bidiagonal, with the subdiagonal l. */
// prettier-ignore
export function solveDefiniteTridiagonal(d: RealVector, l: VectorOperand, b: Matrix): void {
  const { data: ds, stride: dStride } = d, { data: ls, stride: lStride } = l, { data, rows: n, rowStride } = b;
  const sign = imaginarySign(l);
  for (let j = 0; n > 0 && j < b.cols; j++) {
    let at = b.at(0, j), from = l.offset, diagonal = d.offset;
    let xRe = data[at], xIm = imaginaryAt(data, at);
    for (let i = 1; i < n; i++, from += lStride, diagonal += dStride) {
      const mRe = ls[from], mIm = sign * imaginaryAt(ls, from), previous = xRe;
      put(data, at, xRe / ds[diagonal], xIm / ds[diagonal]);
      at += rowStride;
      xRe = data[at] - productRe(mRe, mIm, previous, xIm);
      xIm = imaginaryAt(data, at) - productIm(mRe, mIm, previous, xIm);
    }
    put(data, at, (xRe /= ds[diagonal]), (xIm /= ds[diagonal]));
    for (let i = 1; i < n; i++) {
      at -= rowStride; from -= lStride;
      const mRe = ls[from], mIm = -sign * imaginaryAt(ls, from), previous = xRe;
      xRe = data[at] - productRe(mRe, mIm, previous, xIm);
      xIm = imaginaryAt(data, at) - productIm(mRe, mIm, previous, xIm);
      put(data, at, xRe, xIm);
    }
  }
}

/** B += sign A X. Diagonals and columns are contiguous, and the diagonals are all conjugated or none. */
// prettier-ignore
export function addTridiagonalProduct(sign: number, dl: VectorOperand, d: VectorOperand, du: VectorOperand, x: Matrix, b: Matrix): void {
  const { data: below } = dl, { data: middle } = d, { data: above } = du, { data: xs } = x, { data, rows: n } = b;
  const belowAt = dl.offset - WIDTH, middleAt = d.offset, aboveAt = du.offset, imaginary = imaginarySign(d);
  for (let j = 0; n > 0 && j < b.cols; j++) {
    const xAt = x.at(0, j), bAt = b.at(0, j);
    // The element of sign X in the row before, and in this one.
    let pRe = 0, pIm = 0, qRe = sign * xs[xAt], qIm = sign * imaginaryAt(xs, xAt);
    for (let i = 0, at = 0; i < n; i++, at += WIDTH) {
      let sumRe = data[bAt + at], sumIm = imaginaryAt(data, bAt + at);
      if (i > 0) {
        const aRe = below[belowAt + at], aIm = imaginary * imaginaryAt(below, belowAt + at);
        sumRe += productRe(aRe, aIm, pRe, pIm); sumIm += productIm(aRe, aIm, pRe, pIm);
      }
      const dRe = middle[middleAt + at], dIm = imaginary * imaginaryAt(middle, middleAt + at);
      sumRe += productRe(dRe, dIm, qRe, qIm); sumIm += productIm(dRe, dIm, qRe, qIm);
      if (i < n - 1) {
        const aRe = above[aboveAt + at], aIm = imaginary * imaginaryAt(above, aboveAt + at);
        pRe = qRe; pIm = qIm; qRe = sign * xs[xAt + at + WIDTH]; qIm = sign * imaginaryAt(xs, xAt + at + WIDTH);
        sumRe += productRe(aRe, aIm, qRe, qIm); sumIm += productIm(aRe, aIm, qRe, qIm);
      }
      put(data, bAt + at, sumRe, sumIm);
    }
  }
}
