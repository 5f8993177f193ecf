/** The scales of eigenvectors. Each is a matrix of one column, or of two real ones for its real and imaginary parts. */
import { COMPLEX, abs1 } from '../../../core/scalar';
import { hypot } from '../../../core/floats';
import type { Matrix, MatrixOperand } from '../../../core/views';
import { divideReal } from '../../../kernels/divide';
import { TRUSTED_SUM, norm2 } from '../../../kernels/norms';
import { blockFrom } from './blocks';

export function lengthOf(x: MatrixOperand): number {
  return x.cols === 1 ? norm2(x.column(0)) : hypot(norm2(x.column(0)), norm2(x.column(1)));
}

export function divideVector(x: Matrix, divisor: number): void {
  if (divisor > 0) for (let j = 0; j < x.cols; j++) divideReal(x.column(j), divisor);
}

/** The largest |re| + |im| becomes 1. */
export function normalizeLargest(x: Matrix): void {
  let largest = 0;
  for (let i = 0; i < x.rows; i++)
    largest = Math.max(largest, abs1(x.get(i, 0)) + (x.cols === 2 ? abs1(x.get(i, 1)) : 0));
  divideVector(x, largest);
}

/** The 2-norm becomes 1, and the element of the largest modulus real: in a complex build, also positive. */
export function normalizeLength(x: Matrix): void {
  const { data, rows, offset, rowStride } = x;
  const isComplex = COMPLEX || x.cols === 2;
  const toImaginary = COMPLEX ? 1 : x.colStride;
  let sum = 0;
  let largest = 0;
  let peak = offset;
  for (let i = 0, at = offset; i < rows; i++, at += rowStride) {
    const square = data[at] ** 2 + (isComplex ? data[at + toImaginary] ** 2 : 0);
    sum += square;
    if (square <= largest) continue;
    largest = square;
    peak = at;
  }
  if (!(sum > TRUSTED_SUM && sum < Infinity)) {
    const length = lengthOf(x);
    if (!(length > 0 && length < Infinity)) return;
    divideVector(x, length);
    return normalizeLength(x);
  }
  const factor = 1 / Math.sqrt(sum);
  if (!isComplex) {
    for (let i = 0, at = offset; i < rows; i++, at += rowStride) data[at] *= factor;
    return;
  }
  const modulus = !COMPLEX && data[peak] < 0 ? -Math.sqrt(largest) : Math.sqrt(largest);
  const c = (data[peak] / modulus) * factor;
  const s = (data[peak + toImaginary] / modulus) * factor;
  for (let i = 0, at = offset; i < rows; i++, at += rowStride) {
    const first = data[at];
    data[at] = c * first + s * data[at + toImaginary];
    data[at + toImaginary] = c * data[at + toImaginary] - s * first;
  }
  data[peak + toImaginary] = 0;
}

/** Normalizes the vector of each block of T. */
export function normalizeEach(t: Matrix, v: Matrix, normalize: (x: Matrix) => void): void {
  for (let k = 0, order = 1; k < t.rows; k += order) {
    order = blockFrom(t, k);
    normalize(v.sliceColumns(k, k + order));
  }
}
