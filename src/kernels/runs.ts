/**
 * The innermost JavaScript loops. A run is n elements given by an array, an offset and a stride, in reals: a view for
 * each column would cost more than a short column does. A sign is the factor on a run's imaginary parts.
 * These functions must stay small enough for the engine to inline them.
 */
import type { Reals } from '../core/precision';
import { COMPLEX, type Scalar, im, re, scalar } from '../core/scalar';
import { axpyUnrolled, complexAxpyUnrolled, dotUnrolled, unrollable } from './unrolled';

/** y += alpha x. */
export function axpyRun(
  n: number,
  alpha: Scalar,
  x: Reals,
  i: number,
  xStride: number,
  xSign: number,
  y: Reals,
  j: number,
  yStride: number,
): void {
  const a = re(alpha);
  const b = im(alpha);
  const done = unrollable(n, i, xStride, j, yStride);
  if (COMPLEX) {
    if (done > 0) complexAxpyUnrolled(done, a, b, x, i, xSign, y, j);
    for (i += 2 * done, j += 2 * done; n > done; n--, i += xStride, j += yStride) {
      const xRe = x[i];
      const xIm = xSign * x[i + 1];
      y[j] += a * xRe - b * xIm;
      y[j + 1] += a * xIm + b * xRe;
    }
    return;
  }
  if (done > 0) axpyUnrolled(done, a, x, i, y, j);
  for (i += done, j += done; n > done; n--, i += xStride, j += yStride) y[j] += a * x[i];
}

/** The sum of x_i y_i, in double. */
export function dotRun(
  n: number,
  x: Reals,
  i: number,
  xStride: number,
  xSign: number,
  y: Reals,
  j: number,
  yStride: number,
  ySign: number,
): Scalar {
  let sumRe = 0;
  if (COMPLEX) {
    let sumIm = 0;
    for (; n > 0; n--, i += xStride, j += yStride) {
      const xRe = x[i];
      const yRe = y[j];
      const xIm = xSign * x[i + 1];
      const yIm = ySign * y[j + 1];
      sumRe += xRe * yRe - xIm * yIm;
      sumIm += xRe * yIm + xIm * yRe;
    }
    return scalar(sumRe, sumIm);
  }
  const done = unrollable(n, i, xStride, j, yStride);
  if (done > 0) sumRe = dotUnrolled(done, x, i, y, j);
  for (i += done, j += done; n > done; n--, i += xStride, j += yStride) sumRe += x[i] * y[j];
  return scalar(sumRe);
}

/** The element at an offset. */
export function elementAt(data: Reals, at: number, sign: number): Scalar {
  return scalar(data[at], sign * data[at + 1]);
}

export function addAt(data: Reals, at: number, value: Scalar): void {
  data[at] += re(value);
  if (COMPLEX) data[at + 1] += im(value);
}
