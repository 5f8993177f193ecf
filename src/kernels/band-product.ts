/** The product of a general band and a vector, in JavaScript. */
import { type Band, type Operation, signOf, transposes } from '../core/band';
import { COMPLEX, type Scalar, mul, re } from '../core/scalar';
import { type Vector, type VectorOperand, imaginarySign } from '../core/views';
import { addAt, axpyRun, dotRun } from './runs';

/** y += alpha op(A) x. */
export function addBandTimesVector(alpha: Scalar, operation: Operation, a: Band, x: VectorOperand, y: Vector): void {
  const transposed = transposes(operation);
  let j = 0;
  if (!COMPLEX && a.below >= a.rows && a.above >= a.cols) {
    j = a.cols - (a.cols % 4);
    if (transposed) addDotsByFours(re(alpha), a, j, x, y);
    else addColumnsByFours(re(alpha), a, j, x, y);
  }
  const sign = signOf(operation);
  for (; j < a.cols; j++) {
    const first = a.first(j);
    const n = a.end(j) - first;
    const at = a.top(j) + first * a.rowStride;
    if (transposed) {
      const xAt = x.offset + first * x.stride;
      const sum = dotRun(n, a.data, at, a.rowStride, sign, x.data, xAt, x.stride, imaginarySign(x));
      addAt(y.data, y.offset + j * y.stride, mul(alpha, sum));
    } else {
      axpyRun(n, mul(alpha, x.get(j)), a.data, at, a.rowStride, sign, y.data, y.offset + first * y.stride, y.stride);
    }
  }
}

/** For the first `cols` columns of a full real matrix. Four of them share each load and store of y. */
function addColumnsByFours(alpha: number, a: Band, cols: number, x: VectorOperand, y: Vector): void {
  const { data, rows, rowStride, step } = a;
  const { data: ys, stride } = y;
  for (let j = 0; j < cols; j += 4) {
    const x0 = alpha * re(x.get(j));
    const x1 = alpha * re(x.get(j + 1));
    const x2 = alpha * re(x.get(j + 2));
    const x3 = alpha * re(x.get(j + 3));
    for (let n = rows, i = a.top(j), k = y.offset; n > 0; n--, i += rowStride, k += stride) {
      let at = i;
      ys[k] += x0 * data[at] + x1 * data[(at += step)] + x2 * data[(at += step)] + x3 * data[at + step];
    }
  }
}

/** Likewise for the transpose, where four columns share each load of x. */
function addDotsByFours(alpha: number, a: Band, cols: number, x: VectorOperand, y: Vector): void {
  const { data, rows, rowStride, step } = a;
  const { data: xs, stride } = x;
  for (let j = 0; j < cols; j += 4) {
    let sum0 = 0;
    let sum1 = 0;
    let sum2 = 0;
    let sum3 = 0;
    for (let n = rows, i = a.top(j), k = x.offset; n > 0; n--, i += rowStride, k += stride) {
      const factor = xs[k];
      let at = i;
      sum0 += factor * data[at];
      sum1 += factor * data[(at += step)];
      sum2 += factor * data[(at += step)];
      sum3 += factor * data[at + step];
    }
    let at = y.offset + j * y.stride;
    y.data[at] += alpha * sum0;
    y.data[(at += y.stride)] += alpha * sum1;
    y.data[(at += y.stride)] += alpha * sum2;
    y.data[at + y.stride] += alpha * sum3;
  }
}
