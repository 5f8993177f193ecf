/**
 * Level-2 loops on a symmetric or Hermitian matrix, of which a band holds one triangle. The imaginary parts of its
 * diagonal are never read, and an update clears them.
 */
import type { Band } from '../core/band';
import { SINGLE } from '../core/precision';
import { COMPLEX, type Scalar, WIDTH, add, conj, im, isZero, mul, mulReal, re, scalar } from '../core/scalar';
import { type Matrix, type Vector, type VectorOperand, imaginarySign } from '../core/views';
import { assembly } from './assembly/hermitian.wasm';
import { addAt, axpyRun, elementAt } from './runs';
import { onSimd, simd } from './simd';
import { LONG_RUN } from './unrolled';

/** Whether the SIMD twins take these: a whole triangle with contiguous, evenly spaced columns, and contiguous vectors. */
function suitsSimd({ cols, below, above, rowStride, growth }: Band, x: Vector, y: Vector): boolean {
  const isWhole = below + above >= cols - 1 && growth === 0;
  return onSimd(x) && isWhole && rowStride === WIDTH && x.stride === WIDTH && y.stride === WIDTH;
}

/**
 * y += alpha A x. One pass over a stored column serves it as a column and as a row. With `sign` 1, A is complex and
 * symmetric instead.
 */
export function addHermitianTimesVector(alpha: Scalar, a: Band, x: Vector, y: Vector, sign: number): void {
  const { data, cols, below, above, rowStride, step, growth } = a;
  if (sign < 0 && suitsSimd(a, x, y)) {
    return simd(assembly).addTimesVector(
      cols,
      Number(below === 0),
      re(alpha),
      im(alpha),
      a.origin,
      step,
      x.offset,
      y.offset,
    );
  }
  const { data: xs, stride: xStride } = x;
  const { data: ys, stride: yStride } = y;
  for (let j = 0, top = a.origin; j < cols; j++, top += step + growth * j) {
    const factor = mul(alpha, elementAt(xs, x.offset + j * xStride, 1));
    const factorRe = re(factor);
    const factorIm = im(factor);
    let n = below === 0 ? Math.min(above, j) : Math.min(below, cols - 1 - j);
    const first = below === 0 ? j - n : j + 1;
    let at = top + first * rowStride;
    let i = x.offset + first * xStride;
    let k = y.offset + first * yStride;
    let sumRe = 0;
    let sumIm = 0;
    for (; !COMPLEX && n > 3; n -= 4, at += rowStride, i += xStride, k += yStride) {
      const a0 = data[at];
      const a1 = data[(at += rowStride)];
      const a2 = data[(at += rowStride)];
      const a3 = data[(at += rowStride)];
      sumRe += a0 * xs[i] + a1 * xs[(i += xStride)] + a2 * xs[(i += xStride)] + a3 * xs[(i += xStride)];
      ys[k] += factorRe * a0;
      ys[(k += yStride)] += factorRe * a1;
      ys[(k += yStride)] += factorRe * a2;
      ys[(k += yStride)] += factorRe * a3;
    }
    for (; n > 0; n--, at += rowStride, i += xStride, k += yStride) {
      const aRe = data[at];
      if (COMPLEX) {
        const aIm = data[at + 1];
        sumRe += aRe * xs[i] - sign * aIm * xs[i + 1];
        sumIm += aRe * xs[i + 1] + sign * aIm * xs[i];
        ys[k] += factorRe * aRe - factorIm * aIm;
        ys[k + 1] += factorRe * aIm + factorIm * aRe;
      } else {
        sumRe += aRe * xs[i];
        ys[k] += factorRe * aRe;
      }
    }
    const diagonal = top + j * rowStride;
    const onDiagonal =
      COMPLEX && sign > 0 ? mul(factor, elementAt(data, diagonal, 1)) : mulReal(factor, data[diagonal]);
    addAt(ys, y.offset + j * yStride, add(onDiagonal, mul(alpha, scalar(sumRe, sumIm))));
  }
}

/** A += alpha x x^H, for a whole triangle. */
export function addRankOne(alpha: number, x: VectorOperand, a: Band): void {
  const { data, cols, rowStride, step, growth } = a;
  const { data: xs, offset, stride } = x;
  const upper = a.below === 0;
  for (let j = 0, top = a.origin; j < cols; j++, top += step + growth * j) {
    const pivotAt = offset + j * stride;
    const pivot = elementAt(xs, pivotAt, -imaginarySign(x));
    const factor = mulReal(pivot, alpha);
    let n = upper ? j + 1 : cols - j;
    let at = upper ? top : top + j * rowStride;
    let i = upper ? offset : pivotAt;
    if (!COMPLEX && n < 2 * LONG_RUN && j + 1 < cols && !isZero(pivot) && xs[pivotAt + stride] !== 0) {
      // Two short real columns share one loop, which leaves out the diagonal element of the longer.
      const next = xs[pivotAt + stride];
      const nextFactor = alpha * next;
      const gap = step + growth * ++j;
      top += gap;
      if (upper) data[top + j * rowStride] += nextFactor * next;
      else {
        data[at] += re(factor) * re(pivot);
        n--;
        at += rowStride;
        i += stride;
      }
      for (; n > 0; n--, at += rowStride, i += stride) {
        const element = xs[i];
        data[at] += re(factor) * element;
        data[at + gap] += nextFactor * element;
      }
    } else if (!isZero(pivot)) axpyRun(n, factor, xs, i, stride, imaginarySign(x), data, at, rowStride);
    if (COMPLEX) data[top + j * rowStride + 1] = 0;
  }
}

/** A += alpha x y^H + conj(alpha) y x^H, for a whole triangle. */
export function addRankTwo(alpha: Scalar, x: Vector, y: Vector, a: Band): void {
  const { data, cols, rowStride, step, growth } = a;
  if (suitsSimd(a, x, y)) {
    return simd(assembly).addRankTwo(
      cols,
      Number(a.below === 0),
      re(alpha),
      im(alpha),
      x.offset,
      y.offset,
      a.origin,
      step,
    );
  }
  const { data: xs, offset: xOffset, stride: xStride } = x;
  const { data: ys, offset: yOffset, stride: yStride } = y;
  for (let j = 0, top = a.origin; j < cols; j++, top += step + growth * j) {
    const xPivot = elementAt(xs, xOffset + j * xStride, -1);
    const yPivot = elementAt(ys, yOffset + j * yStride, -1);
    const onX = mul(alpha, yPivot);
    const onY = mul(conj(alpha), xPivot);
    const first = a.below === 0 ? 0 : j;
    let n = isZero(xPivot) && isZero(yPivot) ? 0 : a.below === 0 ? j + 1 : cols - j;
    let at = top + first * rowStride;
    let i = xOffset + first * xStride;
    let k = yOffset + first * yStride;
    for (; !COMPLEX && n > 1; n -= 2, at += rowStride, i += xStride, k += yStride) {
      data[at] += re(onX) * xs[i] + re(onY) * ys[k];
      data[(at += rowStride)] += re(onX) * xs[(i += xStride)] + re(onY) * ys[(k += yStride)];
    }
    for (; n > 0; n--, at += rowStride, i += xStride, k += yStride) {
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
    if (COMPLEX) data[top + j * rowStride + 1] = 0;
  }
}

/** Between this and its reciprocal, the square of a norm gives a reflector without scaling. */
export const LEAST_SQUARE = SINGLE ? 1e-60 : 1e-280;

/**
 * Runs as many steps of the reduction of a lower triangle, from j on, as SIMD can take at once, and returns the next.
 * The columns and tau are contiguous, and `spare` is a fresh vector as long as a column.
 */
export function reduceOnSimd(j: number, a: Matrix, tau: Vector, spare: Vector): number {
  if (!onSimd(a)) return j;
  return simd(assembly).reduceFrom(j, a.cols, a.offset, a.colStride, tau.offset, spare.offset, LEAST_SQUARE);
}
