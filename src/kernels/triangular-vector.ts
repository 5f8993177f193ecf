/**
 * The product and the solve with a triangular band. They go along its columns: by multiples for A, by dot products for
 * its transpose. As in the reference, a column whose multiplier is zero is not read.
 */
import { type Band, type Operation, signOf, transposes } from '../core/band';
import { COMPLEX, ZERO, add, div, im, isZero, mul, neg, re, sub } from '../core/scalar';
import type { Vector } from '../core/views';
import { axpyRun, dotRun, elementAt } from './runs';

/** x = op(A) x. With `diag` 'U' the diagonal is taken as 1. */
export function multiplyByTriangle(operation: Operation, diag: 'U' | 'N', a: Band, x: Vector): void {
  sweep(false, operation, diag === 'U', a, x);
}

/** x = op(A)^-1 x. With `diag` 'U' the diagonal is taken as 1. */
export function solveWithTriangle(operation: Operation, diag: 'U' | 'N', a: Band, x: Vector): void {
  sweep(true, operation, diag === 'U', a, x);
}

/** Substitution undoes the steps of the product, from the last to the first. */
function sweep(solves: boolean, operation: Operation, unit: boolean, a: Band, x: Vector): void {
  const { data, cols, rowStride } = a;
  const { data: xs, offset, stride } = x;
  const transposed = transposes(operation);
  const sign = COMPLEX ? signOf(operation) : 1;
  const upper = a.below === 0;
  const direction = (upper !== transposed) !== solves ? 1 : -1;
  for (let left = cols, j = direction > 0 ? 0 : cols - 1; left > 0; left--, j += direction) {
    const pivotAt = offset + j * stride;
    const pivot = elementAt(xs, pivotAt, 1);
    if (!transposed && isZero(pivot)) continue;
    const first = upper ? a.first(j) : j + 1;
    const n = (upper ? j : a.end(j)) - first;
    const top = a.top(j);
    const at = top + first * rowStride;
    const xAt = offset + first * stride;
    const sum = transposed ? dotRun(n, data, at, rowStride, sign, xs, xAt, stride, 1) : ZERO;
    let value = solves ? sub(pivot, sum) : pivot;
    if (!unit) {
      const diagonal = elementAt(data, top + j * rowStride, sign);
      value = solves ? div(value, diagonal) : mul(value, diagonal);
    }
    if (!transposed) axpyRun(n, solves ? neg(value) : pivot, data, at, rowStride, sign, xs, xAt, stride);
    else if (!solves) value = add(value, sum);
    xs[pivotAt] = re(value);
    if (COMPLEX) xs[pivotAt + 1] = im(value);
  }
}
