/**
 * The innermost JavaScript loops. A run is n elements given by an array, an offset and a stride, in reals: a view for
 * each column would cost more than a short column does. A sign is the factor on a run's imaginary parts.
 *
 * The engine checks each array's type and length anew in every iteration, so the real loops are unrolled.
 */
import type { Reals } from '../core/precision';
import { COMPLEX, type Scalar, im, re, scalar } from '../core/scalar';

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
  if (COMPLEX) {
    for (; n > 0; n--, i += xStride, j += yStride) {
      const xRe = x[i];
      const xIm = xSign * x[i + 1];
      y[j] += a * xRe - b * xIm;
      y[j + 1] += a * xIm + b * xRe;
    }
    return;
  }
  for (; n > 3; n -= 4, i += xStride, j += yStride) {
    y[j] += a * x[i];
    y[(j += yStride)] += a * x[(i += xStride)];
    y[(j += yStride)] += a * x[(i += xStride)];
    y[(j += yStride)] += a * x[(i += xStride)];
  }
  for (; n > 0; n--, i += xStride, j += yStride) y[j] += a * x[i];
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
  for (; n > 3; n -= 4, i += xStride, j += yStride) {
    const pair = x[i] * y[j] + x[(i += xStride)] * y[(j += yStride)];
    sumRe += pair + (x[(i += xStride)] * y[(j += yStride)] + x[(i += xStride)] * y[(j += yStride)]);
  }
  for (; n > 0; n--, i += xStride, j += yStride) sumRe += x[i] * y[j];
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
