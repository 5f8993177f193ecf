import { gemm } from '../../../blas/level3/gemm';
import { COMPLEX, MINUS_ONE, ONE, type Scalar, im, re, scalar } from '../../../core/scalar';
import { FEW_COLUMNS } from '../../../core/tuning';
import type { Matrix, Vector } from '../../../core/views';
import { addMatrixTimesVector } from '../../../kernels/matrix-vector';

/** Up to this order, the rounding errors of a plain residual are as large as the limit that it must meet. */
const NOISY_ORDER = 8;
/** 2^27 + 1. */
const SPLITTER = 134217729;

/** A sum of products as if in twice the precision (Ogita, Rump and Oishi, "Accurate sum and dot product", 2005). */
class CompensatedSum {
  private error = 0;

  constructor(private sum: number) {}

  addProduct(x: number, y: number): void {
    const xHigh = highHalf(x);
    const yHigh = highHalf(y);
    const xLow = x - xHigh;
    const yLow = y - yHigh;
    const product = x * y;
    const sum = this.sum + product;
    const added = sum - this.sum;
    this.error += xLow * yLow - (product - xHigh * yHigh - xLow * yHigh - xHigh * yLow);
    this.error += this.sum - (sum - added) + (product - added);
    this.sum = sum;
  }

  value(): number {
    return this.sum + this.error;
  }
}

function highHalf(x: number): number {
  return SPLITTER * x - (SPLITTER * x - x);
}

/** R -= A X, for elements within the range of single precision. */
export function subtractProduct(a: Matrix, x: Matrix, r: Matrix): void {
  if (a.cols > NOISY_ORDER && x.cols > FEW_COLUMNS) return gemm(MINUS_ONE, a, x, ONE, r);
  for (let j = 0; j < x.cols; j++) {
    if (a.cols > NOISY_ORDER) addMatrixTimesVector(MINUS_ONE, a, x.column(j), r.column(j));
    else for (let i = 0; i < r.rows; i++) r.set(i, j, lessDotProduct(r.get(i, j), a.row(i), x.column(j)));
  }
}

function lessDotProduct(start: Scalar, x: Vector, y: Vector): Scalar {
  const realPart = new CompensatedSum(re(start));
  const imaginaryPart = new CompensatedSum(im(start));
  for (let k = 0; k < x.length; k++) {
    const u = x.get(k);
    const v = y.get(k);
    realPart.addProduct(-re(u), re(v));
    if (!COMPLEX) continue;
    realPart.addProduct(im(u), im(v));
    imaginaryPart.addProduct(-re(u), im(v));
    imaginaryPart.addProduct(-im(u), re(v));
  }
  return scalar(realPart.value(), imaginaryPart.value());
}
