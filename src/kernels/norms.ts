/** Sizes of vectors and matrices. All of them propagate NaN. */
import { exponent, powerOfTwo } from '../core/floats';
import { SINGLE } from '../core/precision';
import { COMPLEX, WIDTH } from '../core/scalar';
import type { MatrixOperand, VectorOperand } from '../core/views';
import { assembly } from './assembly/norms.wasm';
import { liesByRows } from './copy';
import { onSimd, paysOnSimd, simd } from './simd';
import { sumUnrolled, unrollable } from './unrolled';

/** Above this, squares that underflowed cannot have changed a sum. */
export const TRUSTED_SUM = 1e-280;

/** The 2-norm, without needless overflow or underflow. */
export function norm2(x: VectorOperand): number {
  const sum = paysOnSimd(x, x.length)
    ? simd(assembly).sumOfSquares(x.length, x.offset, x.stride)
    : sumOfScaledSquares(x, 1);
  return SINGLE || (sum > TRUSTED_SUM && sum < Infinity) ? Math.sqrt(sum) : rescaledNorm2(x);
}

function rescaledNorm2(x: VectorOperand): number {
  const largest = largestPart(x);
  if (largest === 0 || !Number.isFinite(largest)) return largest;
  const factor = powerOfTwo(Math.min(-exponent(largest), 1023));
  return Math.sqrt(sumOfScaledSquares(x, factor)) / factor;
}

/** The sum of |factor x_i|^2, in double. */
export function sumOfScaledSquares({ data, offset, stride, length }: VectorOperand, factor: number): number {
  let sum = 0;
  for (let n = length, i = offset; n > 0; n--, i += stride) {
    const xRe = data[i] * factor;
    const xIm = COMPLEX ? data[i + 1] * factor : 0;
    sum += COMPLEX ? xRe * xRe + xIm * xIm : xRe * xRe;
  }
  return sum;
}

/** The largest real or imaginary part in magnitude. Unlike the largest modulus, it cannot overflow. */
export function largestPart(x: VectorOperand): number {
  const { data, offset, stride, length } = x;
  if (onSimd(x)) return simd(assembly).largestPart(length, 1, offset, stride, 0);
  let largest = 0;
  for (let n = length, i = offset; n > 0; n--, i += stride) {
    largest = Math.max(largest, Math.abs(data[i]));
    if (COMPLEX) largest = Math.max(largest, Math.abs(data[i + 1]));
  }
  return largest;
}

export function largestPartOfMatrix(a: MatrixOperand): number {
  if (liesByRows(a)) return largestPartOfMatrix(a.transposed());
  if (onSimd(a)) return simd(assembly).largestPart(a.rows, a.cols, a.offset, a.rowStride, a.colStride);
  let largest = 0;
  for (let j = 0; j < a.cols; j++) largest = Math.max(largest, largestPart(a.column(j)));
  return largest;
}

export function allFinite(a: MatrixOperand): boolean {
  return Number.isFinite(largestPartOfMatrix(a));
}

/** The same for a caller's own array. In JavaScript a sum is faster than a maximum, but it may overflow. */
export function allFiniteInPlace(a: MatrixOperand): boolean {
  return (!onSimd(a) && Number.isFinite(sumOfDenseColumns(a))) || allFinite(a);
}

/** The sum of all parts; NaN unless the columns are contiguous and long. */
function sumOfDenseColumns(a: MatrixOperand): number {
  let sum = 0;
  for (let j = 0; j < a.cols; j++) {
    const [top, end] = [a.at(0, j), a.at(a.rows, j)];
    const done = WIDTH * unrollable(a.rows, top, a.rowStride, 0, WIDTH);
    if (done === 0) return NaN;
    sum += sumUnrolled(done, a.data, top);
    for (let i = top + done; i < end; i++) sum += a.data[i];
  }
  return sum;
}
