import { COMPLEX } from '../core/scalar';
import type { Matrix } from '../core/views';

/** B = A, between single and double precision. */
export function convert(a: Matrix<unknown>, b: Matrix<unknown>): void {
  const { data: from, rowStride: fromStep } = a;
  const { data: to, rowStride: toStep } = b;
  for (let col = 0; col < a.cols; col++) {
    for (let n = a.rows, i = a.at(0, col), j = b.at(0, col); n > 0; n--, i += fromStep, j += toStep) {
      to[j] = from[i];
      if (COMPLEX) to[j + 1] = from[i + 1];
    }
  }
}
