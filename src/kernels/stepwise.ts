/**
 * Reflections of a Hermitian matrix, and substitution, in true single precision: each operation is rounded, and each sum
 * runs from its first term to its last. That gives the reference's bits. Only s and c call these.
 */
import { copySign } from '../core/floats';
import { COMPLEX, type Scalar, ZERO, div, im, re, scalar, sub } from '../core/scalar';
import { type Matrix, type MatrixOperand, type Vector, imaginarySign } from '../core/views';
import { assembly } from './assembly/stepwise.wasm';
import { fillVector } from './copy';
import { onSimd, simd } from './simd';

/** The parts of (a + i b)(c + i d). */
function productRe(a: number, b: number, c: number, d: number): number {
  return COMPLEX ? Math.fround(Math.fround(a * c) - Math.fround(b * d)) : Math.fround(a * c);
}

function productIm(a: number, b: number, c: number, d: number): number {
  return COMPLEX ? Math.fround(Math.fround(a * d) + Math.fround(b * c)) : 0;
}

function plusSquare(sum: number, x: number): number {
  return Math.fround(sum + Math.fround(x * x));
}

/** The length of (x, y, z), which is not zero, by way of their ratios to the largest. */
export function lengthStepwise(x: number, y: number, z: number): number {
  const unit = Math.max(Math.abs(x), Math.abs(y), Math.abs(z));
  const sum = plusSquare(
    plusSquare(plusSquare(0, Math.fround(x / unit)), Math.fround(y / unit)),
    Math.fround(z / unit),
  );
  return Math.fround(unit * Math.fround(Math.sqrt(sum)));
}

/**
 * `makeReflector` of the vector v, of which `tail` is all but the head, in the order of storage. Returns null, with the
 * vector as it was, if that is zero or needs scaling.
 */
export function makeReflectorStepwise(v: Vector, { data, offset, stride, length }: Vector): Scalar | null {
  const headRe = re(v.get(0));
  const headIm = im(v.get(0));
  let sum = 0;
  for (let n = length, at = offset; n > 0; n--, at += stride) {
    sum = COMPLEX ? plusSquare(plusSquare(sum, data[at]), data[at + 1]) : plusSquare(sum, data[at]);
  }
  if (!(sum + headIm * headIm > 1e-30 && sum + headIm * headIm + headRe * headRe < 1e30)) return null;
  const beta = -copySign(lengthStepwise(headRe, headIm, Math.fround(Math.sqrt(sum))), headRe);
  // Smith's reciprocal of head - beta, whose real part is the larger.
  const gap = Math.fround(headRe - beta);
  const ratio = Math.fround(headIm / gap);
  const inverseRe = Math.fround(1 / Math.fround(gap + Math.fround(headIm * ratio)));
  const inverseIm = Math.fround(-ratio * inverseRe);
  for (let n = length, at = offset; n > 0; n--, at += stride) {
    const old = data[at];
    data[at] = productRe(inverseRe, inverseIm, old, COMPLEX ? data[at + 1] : 0);
    if (COMPLEX) data[at + 1] = productIm(inverseRe, inverseIm, old, data[at + 1]);
  }
  v.set(0, scalar(beta));
  return scalar(Math.fround(-gap / beta), Math.fround(-headIm / beta));
}

/** A = H^H A H on a triangle, with room in w. All three lie in one array, and v and w have the stride of a column. */
export function reflectStepwise(tau: Scalar, v: Vector, uplo: 'U' | 'L', a: Matrix, w: Vector): void {
  if (onSimd(a)) {
    // prettier-ignore
    return simd(assembly).reflect(
      a.cols, Number(uplo === 'U'), re(tau), im(tau), v.offset, w.offset, a.offset, a.rowStride, a.colStride,
    );
  }
  fillVector(w, ZERO);
  addTimesVector(tau, uplo === 'U', a, v, w);
  balance(tau, v, w);
  subtractRankTwo(v, w, uplo === 'U', a);
}

/** y += alpha A x. */
function addTimesVector(alpha: Scalar, upper: boolean, a: Matrix, x: Vector, y: Vector): void {
  const { data, cols, rowStride: step } = a;
  const toY = y.offset - x.offset;
  for (let j = 0, own = x.offset; j < cols; j++, own += step) {
    const toA = a.at(0, j) - x.offset;
    const factorRe = productRe(re(alpha), im(alpha), data[own], COMPLEX ? data[own + 1] : 0);
    const factorIm = productIm(re(alpha), im(alpha), data[own], COMPLEX ? data[own + 1] : 0);
    let sumRe = 0;
    let sumIm = 0;
    for (let n = upper ? j : cols - 1 - j, i = upper ? x.offset : own + step; n > 0; n--, i += step) {
      const aRe = data[i + toA];
      const aIm = COMPLEX ? data[i + toA + 1] : 0;
      sumRe = Math.fround(sumRe + productRe(aRe, -aIm, data[i], COMPLEX ? data[i + 1] : 0));
      if (COMPLEX) sumIm = Math.fround(sumIm + productIm(aRe, -aIm, data[i], data[i + 1]));
      data[i + toY] += productRe(factorRe, factorIm, aRe, aIm);
      if (COMPLEX) data[i + toY + 1] += productIm(factorRe, factorIm, aRe, aIm);
    }
    data[own + toY] += Math.fround(factorRe * data[own + toA]);
    data[own + toY] += productRe(re(alpha), im(alpha), sumRe, sumIm);
    if (!COMPLEX) continue;
    data[own + toY + 1] += Math.fround(factorIm * data[own + toA]);
    data[own + toY + 1] += productIm(re(alpha), im(alpha), sumRe, sumIm);
  }
}

/** y -= alpha (y^H x) x / 2. */
function balance(alpha: Scalar, { data, offset, stride, length }: Vector, y: Vector): void {
  const toY = y.offset - offset;
  let sumRe = 0;
  let sumIm = 0;
  for (let n = length, i = offset; n > 0; n--, i += stride) {
    sumRe = Math.fround(
      sumRe + productRe(data[i + toY], COMPLEX ? -data[i + toY + 1] : 0, data[i], COMPLEX ? data[i + 1] : 0),
    );
    if (COMPLEX) sumIm = Math.fround(sumIm + productIm(data[i + toY], -data[i + toY + 1], data[i], data[i + 1]));
  }
  const factorRe = productRe(-re(alpha) / 2, -im(alpha) / 2, sumRe, sumIm);
  const factorIm = productIm(-re(alpha) / 2, -im(alpha) / 2, sumRe, sumIm);
  for (let n = length, i = offset; n > 0; n--, i += stride) {
    data[i + toY] += productRe(factorRe, factorIm, data[i], COMPLEX ? data[i + 1] : 0);
    if (COMPLEX) data[i + toY + 1] += productIm(factorRe, factorIm, data[i], data[i + 1]);
  }
}

/** A -= x y^H + y x^H. */
function subtractRankTwo(x: Vector, y: Vector, upper: boolean, a: Matrix): void {
  const { data, cols, rowStride: step } = a;
  const toY = y.offset - x.offset;
  for (let j = 0, own = x.offset; j < cols; j++, own += step) {
    const toA = a.at(0, j) - x.offset;
    const xRe = data[own];
    const xIm = COMPLEX ? -data[own + 1] : 0;
    const yRe = data[own + toY];
    const yIm = COMPLEX ? -data[own + toY + 1] : 0;
    // The two terms of a complex diagonal element are equal, and go at once.
    const diagonal = COMPLEX ? data[own + toA] - 2 * productRe(xRe, -xIm, yRe, yIm) : 0;
    for (let n = upper ? j + 1 : cols - j, i = upper ? x.offset : own; n > 0; n--, i += step) {
      const uRe = data[i];
      const uIm = COMPLEX ? data[i + 1] : 0;
      const vRe = data[i + toY];
      const vIm = COMPLEX ? data[i + toY + 1] : 0;
      data[i + toA] = Math.fround(data[i + toA] - productRe(uRe, uIm, yRe, yIm)) - productRe(vRe, vIm, xRe, xIm);
      if (!COMPLEX) continue;
      data[i + toA + 1] =
        Math.fround(data[i + toA + 1] - productIm(uRe, uIm, yRe, yIm)) - productIm(vRe, vIm, xRe, xIm);
    }
    if (COMPLEX) a.set(j, j, scalar(diagonal));
  }
}

/** B = alpha T^-1 B. */
export function substituteStepwise(upper: boolean, unit: boolean, t: MatrixOperand, alpha: Scalar, b: Matrix): void {
  if (upper) return substituteStepwise(false, unit, t.reversed(), alpha, b.reversedRows());
  if (onSimd(b)) {
    // prettier-ignore
    return simd(assembly).substitute(
      b.rows, b.cols, Number(unit), re(alpha), im(alpha),
      t.offset, t.rowStride, t.colStride, imaginarySign(t), b.offset, b.rowStride, b.colStride,
    );
  }
  const product = (x: Scalar, y: Scalar): Scalar =>
    scalar(productRe(re(x), im(x), re(y), im(y)), productIm(re(x), im(x), re(y), im(y)));
  for (let j = 0; j < b.cols; j++) {
    for (let i = 0; i < b.rows; i++) {
      b.set(i, j, product(alpha, b.get(i, j)));
      for (let k = 0; k < i; k++) b.set(i, j, sub(b.get(i, j), product(t.get(i, k), b.get(k, j))));
      if (!unit) b.set(i, j, div(b.get(i, j), t.get(i, i)));
    }
  }
}
