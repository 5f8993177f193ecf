import { gemm } from '../../../blas/level3/gemm';
import type { Reals } from '../../../core/precision';
import { COMPLEX, MINUS_ONE, ONE, WIDTH } from '../../../core/scalar';
import { FEW_COLUMNS } from '../../../core/tuning';
import type { Matrix } from '../../../core/views';
import { addMatrixTimesVector } from '../../../kernels/matrix-vector';

/** Up to this order, the rounding errors of a plain residual are as large as the limit that it must meet. */
const NOISY_ORDER = 8;
/** 2^27 + 1. */
const SPLITTER = 134217729;

/** A sum of products as if in twice the precision (Ogita, Rump and Oishi, "Accurate sum and dot product", 2005). */
class CompensatedSum {
  private error = 0;

  constructor(private sum: number) {}

  /** Adds `sign` times the dot product of n reals of x and of y. */
  addProducts(sign: number, n: number, data: Reals, i: number, xStride: number, j: number, yStride: number): void {
    let { sum, error } = this;
    for (; n > 0; n--, i += xStride, j += yStride) {
      const [x, y] = [sign * data[i], data[j]];
      const [xHigh, yHigh] = [highHalf(x), highHalf(y)];
      const [xLow, yLow] = [x - xHigh, y - yHigh];
      const product = x * y;
      const next = sum + product;
      const added = next - sum;
      const lost = xLow * yLow - (product - xHigh * yHigh - xLow * yHigh - xHigh * yLow);
      error += lost + (sum - (next - added) + (product - added));
      sum = next;
    }
    [this.sum, this.error] = [sum, error];
  }

  value(): number {
    return this.sum + this.error;
  }
}

function highHalf(x: number): number {
  return SPLITTER * x - (SPLITTER * x - x);
}

/** R -= A X, for elements within the range of single precision. All three lie on the heap. */
export function subtractProduct(a: Matrix, x: Matrix, r: Matrix): void {
  if (a.cols > NOISY_ORDER && x.cols > FEW_COLUMNS) return gemm(MINUS_ONE, a, x, ONE, r);
  for (let j = 0; j < x.cols; j++) {
    if (a.cols > NOISY_ORDER) addMatrixTimesVector(MINUS_ONE, a, x.column(j), r.column(j));
    else for (let i = 0; i < r.rows; i++) subtractDotProduct(a, x, r, i, j);
  }
}

function subtractDotProduct(a: Matrix, x: Matrix, r: Matrix, i: number, j: number): void {
  const { data, cols: n, colStride } = a;
  const [row, column, at] = [a.at(i, 0), x.at(0, j), r.at(i, j)];
  for (let part = 0; part < WIDTH; part++) {
    const sum = new CompensatedSum(data[at + part]);
    sum.addProducts(-1, n, data, row, colStride, column + part, x.rowStride);
    if (COMPLEX) sum.addProducts(part === 0 ? 1 : -1, n, data, row + 1, colStride, column + 1 - part, x.rowStride);
    data[at + part] = sum.value();
  }
}
