/**
 * The product and the solve with a triangular band. They go along its columns: by multiples for A, by dot products for
 * its transpose. As in the reference, a column whose multiplier is zero is not read.
 */
import { type Band, type Operation, signOf, transposes } from '../core/band';
import { COMPLEX, ONE, ZERO, add, div, im, isZero, mul, neg, re, scalar, sub } from '../core/scalar';
import type { Vector } from '../core/views';
import { axpyRun, dotRun, elementAt } from './runs';
import { LONG_RUN } from './unrolled';

/** x = op(A) x. With `diag` 'U' the diagonal is taken as 1. */
export function multiplyByTriangle(operation: Operation, diag: 'U' | 'N', a: Band, x: Vector): void {
  sweep(false, operation, diag === 'U', a, x);
}

/** x = op(A)^-1 x. With `diag` 'U' the diagonal is taken as 1. */
export function solveWithTriangle(operation: Operation, diag: 'U' | 'N', a: Band, x: Vector): void {
  sweep(true, operation, diag === 'U', a, x);
}

/**
 * Substitution undoes the steps of the product, from the last to the first. A short real column makes no call, since
 * the engine cannot be relied on to inline it.
 */
function sweep(solves: boolean, operation: Operation, unit: boolean, a: Band, x: Vector): void {
  const { data, origin, cols, below, above, rowStride, step, growth } = a;
  const { data: xs, offset, stride } = x;
  const transposed = transposes(operation);
  const sign = COMPLEX ? signOf(operation) : 1;
  const forwards = ((below === 0) !== transposed) !== solves;
  const direction = forwards ? 1 : -1;
  for (let left = cols, j = forwards ? 0 : cols - 1; left > 0; left--, j += direction) {
    const top = growth === 0 ? origin + j * step : a.top(j);
    const pivotAt = offset + j * stride;
    const pivot = elementAt(xs, pivotAt, 1);
    if (!transposed && isZero(pivot)) continue;
    let n = below === 0 ? Math.min(above, j) : Math.min(below, cols - 1 - j);
    const first = below === 0 ? j - n : j + 1;
    let at = top + first * rowStride;
    let i = offset + first * stride;
    const diagonal = unit ? ONE : elementAt(data, top + j * rowStride, sign);
    let value = pivot;
    if (transposed) {
      let sum = ZERO;
      if (COMPLEX || n >= LONG_RUN) sum = dotRun(n, data, at, rowStride, sign, xs, i, stride, 1);
      else for (; n > 0; n--, at += rowStride, i += stride) sum = add(sum, scalar(data[at] * xs[i]));
      if (solves) value = unit ? sub(pivot, sum) : div(sub(pivot, sum), diagonal);
      else value = add(unit ? pivot : mul(pivot, diagonal), sum);
    } else {
      if (!unit) value = solves ? div(pivot, diagonal) : mul(pivot, diagonal);
      const factor = solves ? neg(value) : pivot;
      if (COMPLEX || n >= LONG_RUN) axpyRun(n, factor, data, at, rowStride, sign, xs, i, stride);
      else for (; n > 0; n--, at += rowStride, i += stride) xs[i] += re(factor) * data[at];
    }
    xs[pivotAt] = re(value);
    if (COMPLEX) xs[pivotAt + 1] = im(value);
  }
}
