/** Moving and setting elements. The source gives the shape. */
import { COMPLEX, type Scalar, WIDTH, im, re } from '../core/scalar';
import { mark, release, scratchMatrix, scratchVector } from '../core/scratch';
import { type Matrix, type MatrixOperand, type Vector, type VectorOperand, imaginarySign } from '../core/views';
import { assembly } from './assembly/copy.wasm';
import { onSimd, paysOnSimd, simd } from './simd';
import { copyUnrolled, unrollable } from './unrolled';

/** y = x, first element first. `copyVector(x.conjugate(), x)` conjugates in place. */
export function copyVector(x: VectorOperand, y: Vector): void {
  const { data: xs, stride: xStride, length } = x;
  const { data: ys, stride: yStride } = y;
  if (onSimd(x)) return simd(assembly).copy(length, 1, x.offset, xStride, 0, imaginarySign(x), y.offset, yStride, 0);
  const done = COMPLEX && x.conjugated ? 0 : unrollable(length, xStride, yStride);
  if (done > 0) copyUnrolled(done * WIDTH, xs, x.offset, ys, y.offset);
  for (
    let n = length - done, i = x.offset + done * WIDTH, j = y.offset + done * WIDTH;
    n > 0;
    n--, i += xStride, j += yStride
  ) {
    ys[j] = xs[i];
    if (COMPLEX) ys[j + 1] = x.conjugated ? -xs[i + 1] : xs[i + 1];
  }
}

/** B = A. */
export function copy(a: MatrixOperand, b: Matrix): void {
  if (liesByRows(a) && liesByRows(b)) return copy(a.transposed(), b.transposed());
  const sign = imaginarySign(a);
  if (paysOnSimd(a, a.rows * a.cols)) {
    return simd(assembly).copy(
      a.rows,
      a.cols,
      a.offset,
      a.rowStride,
      a.colStride,
      sign,
      b.offset,
      b.rowStride,
      b.colStride,
    );
  }
  const { data: from, rowStride: fromStep } = a;
  const { data: to, rowStride: toStep } = b;
  for (let col = 0; col < a.cols; col++) {
    for (let n = a.rows, i = a.at(0, col), j = b.at(0, col); n > 0; n--, i += fromStep, j += toStep) {
      to[j] = from[i];
      if (COMPLEX) to[j + 1] = sign < 0 ? -from[i + 1] : from[i + 1];
    }
  }
}

export function fillVector(x: Vector, value: Scalar): void {
  const { data, stride, length } = x;
  if (paysOnSimd(x, length)) return simd(assembly).fill(length, 1, re(value), im(value), x.offset, stride, 0);
  for (let n = length, i = x.offset; n > 0; n--, i += stride) {
    data[i] = re(value);
    if (COMPLEX) data[i + 1] = im(value);
  }
}

export function fill(a: Matrix, value: Scalar): void {
  if (liesByRows(a)) return fill(a.transposed(), value);
  const { data, rows, cols, rowStride } = a;
  if (paysOnSimd(a, rows * cols))
    return simd(assembly).fill(rows, cols, re(value), im(value), a.offset, rowStride, a.colStride);
  for (let j = 0; j < cols; j++) {
    for (let n = rows, i = a.at(0, j); n > 0; n--, i += rowStride) {
      data[i] = re(value);
      if (COMPLEX) data[i + 1] = im(value);
    }
  }
}

/** A contiguous copy in scratch. */
export function cloneVector(x: VectorOperand): Vector {
  const clone = scratchVector(x.length);
  copyVector(x, clone);
  return clone;
}

/** A column-major copy in scratch. */
export function clone(a: MatrixOperand): Matrix {
  const result = scratchMatrix(a.rows, a.cols);
  copy(a, result);
  return result;
}

/** Whether the elements of a row lie closer together than those of a column. */
export function liesByRows(a: MatrixOperand): boolean {
  return a.cols > 1 && (a.rows === 1 || Math.abs(a.colStride) < Math.abs(a.rowStride));
}

/** Runs an algorithm that updates A on contiguous columns: those of A, or of a copy. */
export function byColumns<Result>(a: Matrix, update: (a: Matrix) => Result): Result {
  if (a.rowStride === WIDTH) return update(a);
  const start = mark();
  const columns = clone(a);
  const result = update(columns);
  copy(columns, a);
  release(start);
  return result;
}
