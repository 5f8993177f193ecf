/**
 * Level-2 loops on a triangular band. They go along its columns: as sums of multiples for A, as dot products for its
 * transpose. As in the reference, a column whose multiplier is zero is not read.
 */
import { type Band, type Operation, signOf, transposes } from '../core/band';
import { add, div, isZero, mul, neg, sub } from '../core/scalar';
import type { Vector } from '../core/views';
import { axpyRun, dotRun, elementAt } from './runs';

/** x = op(A) x. With `diag` 'U' the diagonal is taken as 1. */
export function multiplyByTriangle(operation: Operation, diag: 'U' | 'N', a: Band, x: Vector): void {
  const { data, cols, rowStride } = a;
  const { data: xs, offset, stride } = x;
  const transposed = transposes(operation);
  const sign = signOf(operation);
  const forwards = (a.below === 0) !== transposed;
  for (let done = 0; done < cols; done++) {
    const j = forwards ? done : cols - 1 - done;
    const pivot = x.get(j);
    if (!transposed && isZero(pivot)) continue;
    const first = a.strictFirst(j);
    const n = a.strictEnd(j) - first;
    const top = a.at(0, j);
    const at = top + first * rowStride;
    let value = diag === 'U' ? pivot : mul(pivot, elementAt(data, top + j * rowStride, sign));
    if (transposed) value = add(value, dotRun(n, data, at, rowStride, sign, xs, offset + first * stride, stride, 1));
    else axpyRun(n, pivot, data, at, rowStride, sign, xs, offset + first * stride, stride);
    x.set(j, value);
  }
}

/** x = op(A)^-1 x, by substitution. With `diag` 'U' the diagonal is taken as 1. */
export function solveWithTriangle(operation: Operation, diag: 'U' | 'N', a: Band, x: Vector): void {
  const { data, cols, rowStride } = a;
  const { data: xs, offset, stride } = x;
  const transposed = transposes(operation);
  const sign = signOf(operation);
  const forwards = (a.below === 0) === transposed;
  for (let done = 0; done < cols; done++) {
    const j = forwards ? done : cols - 1 - done;
    let value = x.get(j);
    if (!transposed && isZero(value)) continue;
    const first = a.strictFirst(j);
    const n = a.strictEnd(j) - first;
    const top = a.at(0, j);
    const at = top + first * rowStride;
    if (transposed) value = sub(value, dotRun(n, data, at, rowStride, sign, xs, offset + first * stride, stride, 1));
    if (diag === 'N') value = div(value, elementAt(data, top + j * rowStride, sign));
    x.set(j, value);
    if (!transposed) axpyRun(n, neg(value), data, at, rowStride, sign, xs, offset + first * stride, stride);
  }
}
