/**
 * Level-2 loops on a symmetric or Hermitian matrix, of which a band holds one triangle. The imaginary parts of its
 * diagonal are never read, and an update clears them.
 */
import type { Band } from '../core/band';
import { COMPLEX, type Scalar, add, conj, im, isZero, mul, mulReal, re, scalar } from '../core/scalar';
import type { Vector } from '../core/views';
import { addAt, axpyRun } from './runs';

/** y += alpha A x. One pass over a stored column serves it as a column and as a row. */
export function addHermitianTimesVector(alpha: Scalar, a: Band, x: Vector, y: Vector): void {
  const { data, rowStride } = a;
  const { data: xs, stride: xStride } = x;
  const { data: ys, stride: yStride } = y;
  for (let j = 0; j < a.cols; j++) {
    const factor = mul(alpha, x.get(j));
    const factorRe = re(factor);
    const factorIm = im(factor);
    const first = a.strictFirst(j);
    let at = a.at(first, j);
    let i = x.offset + first * xStride;
    let k = y.offset + first * yStride;
    let sumRe = 0;
    let sumIm = 0;
    for (let n = a.strictEnd(j) - first; n > 0; n--, at += rowStride, i += xStride, k += yStride) {
      const aRe = data[at];
      if (COMPLEX) {
        const aIm = data[at + 1];
        sumRe += aRe * xs[i] + aIm * xs[i + 1];
        sumIm += aRe * xs[i + 1] - aIm * xs[i];
        ys[k] += factorRe * aRe - factorIm * aIm;
        ys[k + 1] += factorRe * aIm + factorIm * aRe;
      } else {
        sumRe += aRe * xs[i];
        ys[k] += factorRe * aRe;
      }
    }
    addAt(ys, y.offset + j * yStride, add(mulReal(factor, data[a.at(j, j)]), mul(alpha, scalar(sumRe, sumIm))));
  }
}

/** A += alpha x x^H. */
export function addRankOne(alpha: number, x: Vector, a: Band): void {
  for (let j = 0; j < a.cols; j++) {
    const pivot = x.get(j);
    if (!isZero(pivot)) {
      const first = a.first(j);
      const factor = mulReal(conj(pivot), alpha);
      const xAt = x.offset + first * x.stride;
      axpyRun(a.end(j) - first, factor, x.data, xAt, x.stride, 1, a.data, a.at(first, j), a.rowStride);
    }
    if (COMPLEX) a.data[a.at(j, j) + 1] = 0;
  }
}

/** A += alpha x y^H + conj(alpha) y x^H. */
export function addRankTwo(alpha: Scalar, x: Vector, y: Vector, a: Band): void {
  const { data, rowStride } = a;
  const { data: xs, stride: xStride } = x;
  const { data: ys, stride: yStride } = y;
  for (let j = 0; j < a.cols; j++) {
    const xPivot = x.get(j);
    const yPivot = y.get(j);
    const onX = mul(alpha, conj(yPivot));
    const onY = conj(mul(alpha, xPivot));
    const first = a.first(j);
    let n = isZero(xPivot) && isZero(yPivot) ? 0 : a.end(j) - first;
    let i = x.offset + first * xStride;
    let k = y.offset + first * yStride;
    for (let at = a.at(first, j); n > 0; n--, at += rowStride, i += xStride, k += yStride) {
      if (COMPLEX) {
        const xRe = xs[i];
        const xIm = xs[i + 1];
        const yRe = ys[k];
        const yIm = ys[k + 1];
        data[at] += re(onX) * xRe - im(onX) * xIm + (re(onY) * yRe - im(onY) * yIm);
        data[at + 1] += re(onX) * xIm + im(onX) * xRe + (re(onY) * yIm + im(onY) * yRe);
      } else {
        data[at] += re(onX) * xs[i] + re(onY) * ys[k];
      }
    }
    if (COMPLEX) data[a.at(j, j) + 1] = 0;
  }
}
