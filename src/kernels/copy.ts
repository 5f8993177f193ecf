/** Moving and setting elements. The source gives the shape. */
import { Band } from '../core/band';
import { REAL_BYTES, type Reals, SINGLE } from '../core/precision';
import { COMPLEX, type Scalar, WIDTH, im, re } from '../core/scalar';
import { mark, release, scratchMatrix, scratchVector } from '../core/scratch';
import { type Matrix, type MatrixOperand, type Vector, type VectorOperand, imaginarySign } from '../core/views';
import { heap } from '../runtime/heap';
import { assembly } from './assembly/copy.wasm';
import { onSimd, paysOnSimd, simd } from './simd';
import { LOW_INDEX, copyUnrolled, unrollable } from './unrolled';

/** From so many reals the engine's own loop is faster: for a whole array, a part of the heap, and a part of any other. */
export const WHOLE_COPY = 20;
const HEAP_COPY = 48;
export const BLOCK_COPY = 96;

/** Not looked up on a caller's array, which may have been given methods of its own. */
export const set = Float64Array.prototype.set;
const subarray = Float64Array.prototype.subarray;
const copyWithin = Float64Array.prototype.copyWithin;

/** Copies contiguous reals by the engine's own loop. */
export function copyBlock(count: number, from: Reals, at: number, to: Reals, target: number): void {
  if (from === to) copyWithin.call(to, target, at, at + count);
  else set.call(to, subarray.call(from, at, at + count), target);
}

/** Copies contiguous reals, in JavaScript, between places that do not overlap in part. */
export function copyReals(from: Reals, at: number, to: Reals, target: number, count: number): void {
  if (count >= WHOLE_COPY && from.length === count) set.call(to, from, target);
  else if (count >= HEAP_COPY && from === (SINGLE ? heap.own.f32 : heap.own.f64)) {
    // The constructor takes a third of the time of `subarray`.
    set.call(
      to,
      new (SINGLE ? Float32Array : Float64Array)(heap.own.buffer as ArrayBuffer, at * REAL_BYTES, count),
      target,
    );
  } else if (count >= BLOCK_COPY || at + target > LOW_INDEX - BLOCK_COPY) copyBlock(count, from, at, to, target);
  else copyUnrolled(count, from, at, to, target);
}

/** y = x, first element first. `copyVector(x.conjugate(), x)` conjugates in place. */
export function copyVector(x: VectorOperand, y: Vector): void {
  const { data: xs, stride: xStride, length } = x;
  const { data: ys, stride: yStride } = y;
  if (onSimd(x)) return simd(assembly).copy(length, 1, x.offset, xStride, 0, imaginarySign(x), y.offset, yStride, 0);
  const done = COMPLEX && x.conjugated ? 0 : unrollable(length, x.offset, xStride, y.offset, yStride);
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
  // In JavaScript, to start a column costs as much as several elements.
  if (paysOnSimd(a, (a.rows + 4) * a.cols)) {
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
  if (a.rows === 0) return;
  const isOneRun = a.colStride === a.rows * a.rowStride && b.colStride === a.rows * b.rowStride;
  const [rows, cols] = isOneRun ? [a.rows * a.cols, 1] : [a.rows, a.cols];
  for (let j = 0; j < cols; j++) copyRun(rows, a.data, a.at(0, j), a.rowStride, sign, b.data, b.at(0, j), b.rowStride);
}

/** Some diagonals of A as it is stored, whether or not the view is conjugated. */
export function diagonalsOf(a: MatrixOperand, below: number, above: number): Band {
  return new Band(a.data, a.offset, a.rows, a.cols, below, above, a.rowStride, a.colStride, 0);
}

/** Its upper or lower trapezoid, or all of it. */
export function trapezoid(part: 'U' | 'L' | 'A', a: MatrixOperand): Band {
  return diagonalsOf(a, part === 'U' ? 0 : a.rows, part === 'L' ? 0 : a.cols);
}

/** B = A on the band of A, in some of its columns. With `sign` -1 it is conjugated. */
export function copyBand(a: Band, b: Band, sign = 1, start = 0, end = a.cols): void {
  if (onSimd(a)) {
    // prettier-ignore
    return simd(assembly).copyBand(
      start, end, a.rows, a.below, a.above,
      a.top(start), a.rowStride, a.step, a.growth, sign, b.top(start), b.rowStride, b.step, b.growth,
    );
  }
  const { data: x, rows, below, above, rowStride: xStride } = a;
  const { data: y, rowStride: yStride } = b;
  for (
    let j = start, from = a.top(j), to = b.top(j);
    j < end;
    from += a.step + ++j * a.growth, to += b.step + j * b.growth
  ) {
    const first = Math.max(0, j - above);
    const n = Math.min(rows, j + below + 1) - first;
    if (n > 0) copyRun(n, x, from + first * xStride, xStride, sign, y, to + first * yStride, yStride);
  }
}

/** In JavaScript, between runs that do not overlap in part. */
// prettier-ignore
export function copyRun(n: number, x: Reals, i: number, xStride: number, sign: number, y: Reals, j: number, yStride: number): void {
  if (xStride === WIDTH && yStride === WIDTH && !(COMPLEX && sign < 0)) return copyReals(x, i, y, j, n * WIDTH);
  // The engine checks the arrays once an iteration.
  for (; !COMPLEX && n > 3; n -= 4, i += xStride, j += yStride) {
    y[j] = x[i];
    y[(j += yStride)] = x[(i += xStride)];
    y[(j += yStride)] = x[(i += xStride)];
    y[(j += yStride)] = x[(i += xStride)];
  }
  for (; COMPLEX && sign < 0 && n > 1; n -= 2, i += xStride, j += yStride) {
    y[j] = x[i]; y[j + 1] = -x[i + 1];
    y[(j += yStride)] = x[(i += xStride)]; y[j + 1] = -x[i + 1];
  }
  for (; n > 0; n--, i += xStride, j += yStride) {
    y[j] = x[i];
    if (COMPLEX) y[j + 1] = sign < 0 ? -x[i + 1] : x[i + 1];
  }
}

/** In JavaScript. */
function fillRun(n: number, data: Reals, i: number, stride: number, value: Scalar): void {
  const [first, second] = [re(value), COMPLEX ? im(value) : re(value)];
  if (stride === WIDTH && i + n * WIDTH <= LOW_INDEX) {
    for (; n * WIDTH > 7; n -= 8 / WIDTH, i += 8) {
      i &= LOW_INDEX;
      data[i] = data[i + 2] = data[i + 4] = data[i + 6] = first;
      data[i + 1] = data[i + 3] = data[i + 5] = data[i + 7] = second;
    }
  }
  for (; n > 0; n--, i += stride) {
    data[i] = first;
    if (COMPLEX) data[i + 1] = second;
  }
}

export function fillVector(x: Vector, value: Scalar): void {
  const { data, stride, length } = x;
  if (paysOnSimd(x, length))
    return simd(assembly).fillDiagonals(length, 1, length, 0, re(value), im(value), x.offset, stride, 0);
  fillRun(length, data, x.offset, stride, value);
}

export function fill(a: Matrix, value: Scalar): void {
  if (liesByRows(a)) return fill(a.transposed(), value);
  fillDiagonals(a, a.rows, a.cols, value);
}

/** Fills the diagonals from the `below`-th under the main one to the `above`-th over it. */
export function fillDiagonals(a: Matrix, below: number, above: number, value: Scalar): void {
  const { data, rows, cols, rowStride } = a;
  if (paysOnSimd(a, rows * cols))
    return simd(assembly).fillDiagonals(
      rows,
      cols,
      below,
      above,
      re(value),
      im(value),
      a.offset,
      rowStride,
      a.colStride,
    );
  for (let j = 0; j < cols; j++) {
    const first = Math.max(0, j - above);
    fillRun(Math.min(rows, j + below + 1) - first, data, a.at(first, j), rowStride, value);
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
