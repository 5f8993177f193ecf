import { COMPLEX } from '../core/scalar';
import type { Matrix, SingleMatrix } from '../core/views';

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

const SINGLE_OVERFLOW = 3.4028234663852886e38;

/** Whether no part of an element of A lies beyond the range of single precision. NaN does not. */
function fitsSingle(a: Matrix): boolean {
  const { data, rowStride } = a;
  for (let col = 0; col < a.cols; col++) {
    for (let n = a.rows, i = a.at(0, col); n > 0; n--, i += rowStride) {
      if (Math.abs(data[i]) > SINGLE_OVERFLOW || (COMPLEX && Math.abs(data[i + 1]) > SINGLE_OVERFLOW)) return false;
    }
  }
  return true;
}

/** B = A in single precision, unless A does not fit. */
export function narrow(a: Matrix, b: SingleMatrix): boolean {
  const fits = fitsSingle(a);
  if (fits) convert(a, b);
  return fits;
}
