/** Level-1 kernels. The first vector gives the length. */
import { COMPLEX, type Scalar, WIDTH, im, re, scalar } from '../core/scalar';
import { type Matrix, type Vector, type VectorOperand, imaginarySign } from '../core/views';
import { heap } from '../runtime/heap';
import { assembly } from './assembly/vector.wasm';
import { axpyRun, dotRun } from './runs';
import { onSimd, paysOnSimd, simd } from './simd';
import { scaleUnrolled, swapUnrolled, transformUnrolled, unrollable } from './unrolled';

/** y += alpha x. */
export function axpy(alpha: Scalar, x: VectorOperand, y: Vector): void {
  const { data: xs, stride: xStride, length } = x;
  const { data: ys, stride: yStride } = y;
  const a = re(alpha);
  const b = im(alpha);
  const sign = imaginarySign(x);
  if (onSimd(x)) return simd(assembly).axpy(length, a, b, x.offset, xStride, sign, y.offset, yStride);
  axpyRun(length, alpha, xs, x.offset, xStride, sign, ys, y.offset, yStride);
}

/** `axpy` on the first rows of column k of A and of column j of B. Short columns cannot afford views. */
export function axpyColumns(rows: number, alpha: Scalar, a: Matrix, k: number, b: Matrix, j: number): void {
  const [from, to] = [a.at(0, k), b.at(0, j)];
  if (onSimd(a)) simd(assembly).axpy(rows, re(alpha), im(alpha), from, a.rowStride, 1, to, b.rowStride);
  else axpyRun(rows, alpha, a.data, from, a.rowStride, 1, b.data, to, b.rowStride);
}

/** x *= alpha. */
export function scale(alpha: Scalar, x: Vector): void {
  if (!COMPLEX) return scaleReal(re(alpha), x);
  const { data, stride, length } = x;
  const a = re(alpha);
  const b = im(alpha);
  if (onSimd(x)) return simd(assembly).scale(length, a, b, x.offset, stride);
  for (let n = length, i = x.offset; n > 0; n--, i += stride) {
    const xRe = data[i];
    const xIm = data[i + 1];
    data[i] = a * xRe - b * xIm;
    data[i + 1] = a * xIm + b * xRe;
  }
}

/** x *= factor. Like every scalar that a kernel gets, the factor must lie in the range of this precision. */
export function scaleReal(factor: number, x: Vector): void {
  const { data, stride, length } = x;
  if (paysOnSimd(x, length)) return simd(assembly).scaleReal(length, factor, x.offset, stride);
  const done = unrollable(length, x.offset, stride, 0, stride);
  if (done > 0) scaleUnrolled(done * WIDTH, factor, data, x.offset);
  for (let n = length - done, i = x.offset + done * WIDTH; n > 0; n--, i += stride) {
    data[i] *= factor;
    if (COMPLEX) data[i + 1] *= factor;
  }
}

/** A *= alpha, where a real alpha multiplies each part on its own. */
export function scaleMatrix(alpha: Scalar, a: Matrix): void {
  const isOneRun = a.colStride === a.rows * a.rowStride;
  for (let j = 0; j < (isOneRun ? 1 : a.cols); j++) {
    const run = a.column(j, 0, isOneRun ? a.rows * a.cols : a.rows);
    if (im(alpha) !== 0) scale(alpha, run);
    else scaleReal(re(alpha), run);
  }
}

export function swap(x: Vector, y: Vector): void {
  const { data: xs, stride: xStride, length } = x;
  const { data: ys, stride: yStride } = y;
  if (onSimd(x)) return simd(assembly).swap(length, x.offset, xStride, y.offset, yStride);
  const done = unrollable(length, x.offset, xStride, y.offset, yStride);
  if (done > 0) swapUnrolled(done * WIDTH, xs, x.offset, ys, y.offset);
  for (
    let n = length - done, i = x.offset + done * WIDTH, j = y.offset + done * WIDTH;
    n > 0;
    n--, i += xStride, j += yStride
  ) {
    const held = xs[i];
    xs[i] = ys[j];
    ys[j] = held;
    if (COMPLEX) {
      const heldIm = xs[i + 1];
      xs[i + 1] = ys[j + 1];
      ys[j + 1] = heldIm;
    }
  }
}

/** (x, y) = (c x + s y, c y - conj(s) x). */
export function rotate(x: Vector, y: Vector, c: number, s: Scalar): void {
  if (!COMPLEX) return rotateReal(x, y, c, re(s));
  const { data: xs, stride: xStride, length } = x;
  const { data: ys, stride: yStride } = y;
  const a = re(s);
  const b = im(s);
  if (onSimd(x)) return simd(assembly).rotate(length, x.offset, xStride, y.offset, yStride, c, a, b);
  for (let n = length, i = x.offset, j = y.offset; n > 0; n--, i += xStride, j += yStride) {
    const xRe = xs[i];
    const yRe = ys[j];
    const xIm = xs[i + 1];
    const yIm = ys[j + 1];
    ys[j] = c * yRe - (a * xRe + b * xIm);
    ys[j + 1] = c * yIm - (a * xIm - b * xRe);
    xs[i] = c * xRe + (a * yRe - b * yIm);
    xs[i + 1] = c * xIm + (a * yIm + b * yRe);
  }
}

/** `rotate` on the rows from `start` to `end` of two columns. Short rotations by the million cannot afford views. */
export function rotateColumns(a: Matrix, x: number, y: number, c: number, s: Scalar, start = 0, end = a.rows): void {
  if (start >= end) return;
  if (!onSimd(a)) return rotate(a.column(x, start, end), a.column(y, start, end), c, s);
  simd(assembly).rotate(end - start, a.at(start, x), a.rowStride, a.at(start, y), a.rowStride, c, re(s), im(s));
}

/** `rotate` with a real sine: half the work in complex, and an Inf in one part leaves the other part alone. */
export function rotateReal(x: Vector, y: Vector, c: number, s: number): void {
  transform(x, y, c, s, -s, c);
}

/** (x, y) = (h11 x + h12 y, h21 x + h22 y). */
export function transform(x: Vector, y: Vector, h11: number, h12: number, h21: number, h22: number): void {
  const { data: xs, stride: xStride, length } = x;
  const { data: ys, stride: yStride } = y;
  if (onSimd(x)) return simd(assembly).transform(length, x.offset, xStride, y.offset, yStride, h11, h12, h21, h22);
  const done = unrollable(length, x.offset, xStride, y.offset, yStride);
  if (done > 0) transformUnrolled(done * WIDTH, xs, x.offset, ys, y.offset, h11, h12, h21, h22);
  let [n, i, j] = [length - done, x.offset + done * WIDTH, y.offset + done * WIDTH];
  // The engine checks the arrays once an iteration.
  for (; !COMPLEX && n > 1; n -= 2, i += xStride, j += yStride) {
    let [u, v] = [xs[i], ys[j]];
    ys[j] = h21 * u + h22 * v;
    xs[i] = h11 * u + h12 * v;
    [u, v] = [xs[(i += xStride)], ys[(j += yStride)]];
    ys[j] = h21 * u + h22 * v;
    xs[i] = h11 * u + h12 * v;
  }
  for (; n > 0; n--, i += xStride, j += yStride) {
    const xRe = xs[i];
    const yRe = ys[j];
    ys[j] = h21 * xRe + h22 * yRe;
    xs[i] = h11 * xRe + h12 * yRe;
    if (COMPLEX) {
      const xIm = xs[i + 1];
      const yIm = ys[j + 1];
      ys[j + 1] = h21 * xIm + h22 * yIm;
      xs[i + 1] = h11 * xIm + h12 * yIm;
    }
  }
}

/** The sum of x_i y_i. The inner product is `dot(x.conjugate(), y)`. */
export function dot(x: VectorOperand, y: VectorOperand): Scalar {
  const { data: xs, stride: xStride, length } = x;
  const { data: ys, stride: yStride } = y;
  const xSign = imaginarySign(x);
  const ySign = imaginarySign(y);
  if (onSimd(x)) {
    // The heap's first word is never allocated.
    return scalar(simd(assembly).dot(length, x.offset, xStride, xSign, y.offset, yStride, ySign, 0), heap.f64[0]);
  }
  return dotRun(length, xs, x.offset, xStride, xSign, ys, y.offset, yStride, ySign);
}
