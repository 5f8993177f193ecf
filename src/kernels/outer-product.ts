/** The general rank-one update, in JavaScript. */
import { COMPLEX, type Scalar, isZero, mul, re } from '../core/scalar';
import { type Matrix, type VectorOperand, imaginarySign } from '../core/views';
import { axpyRun, elementAt } from './runs';

/** A += alpha x y^T. As in the reference, a zero in y leaves its column alone, whatever x holds. */
export function addOuterProductByColumns(alpha: Scalar, x: VectorOperand, y: VectorOperand, a: Matrix): void {
  const { data, rows, cols, rowStride, colStride } = a;
  const { data: xs, offset, stride } = x;
  const { data: ys, stride: yStride } = y;
  for (let j = 0; j < cols;) {
    const top = a.offset + j * colStride;
    const k = y.offset + j * yStride;
    // Four real columns share each load of x.
    if (
      !COMPLEX &&
      j + 4 <= cols &&
      ys[k] !== 0 &&
      ys[k + yStride] !== 0 &&
      ys[k + 2 * yStride] !== 0 &&
      ys[k + 3 * yStride] !== 0
    ) {
      const y0 = re(alpha) * ys[k];
      const y1 = re(alpha) * ys[k + yStride];
      const y2 = re(alpha) * ys[k + 2 * yStride];
      const y3 = re(alpha) * ys[k + 3 * yStride];
      for (let n = rows, i = offset, row = top; n > 0; n--, i += stride, row += rowStride) {
        const factor = xs[i];
        let at = row;
        data[at] += y0 * factor;
        data[(at += colStride)] += y1 * factor;
        data[(at += colStride)] += y2 * factor;
        data[at + colStride] += y3 * factor;
      }
      j += 4;
    } else {
      const pivot = elementAt(ys, k, imaginarySign(y));
      if (!isZero(pivot)) axpyRun(rows, mul(alpha, pivot), xs, offset, stride, imaginarySign(x), data, top, rowStride);
      j++;
    }
  }
}
