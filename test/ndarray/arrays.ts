/** Between the matrices of test/support and what lapack-ts/ndarray takes and returns. */
import assert from 'node:assert/strict';
import Complex128Array from '@stdlib/array/complex128/lib/index.js';
import Complex64Array from '@stdlib/array/complex64/lib/index.js';
import NDArray from '@stdlib/ndarray/ctor/lib/index.js';
import fc from 'fast-check';
import { get, norm1, subtract, tabulate } from '../support/matrix';
import { realOf } from '../support/precisions';
import { errorRatio, expectRatio, orthogonalityRatio } from '../support/ratios';

export const THRESHOLD = 30;

export const dtypeOf = ({ prefix }) => ({ s: 'float32', d: 'float64', c: 'complex64', z: 'complex128' })[prefix];

export const anyLayout = fc.record({
  byRows: fc.boolean(),
  steps: fc.array(fc.constantFrom(1, -1, 2, -3), { minLength: 2, maxLength: 2 }),
});

/** A as a view in a buffer that is otherwise NaN. Its `order` is the same whatever the strides. */
export function toNDArray(precision, a, { byRows, steps } = { byRows: true, steps: [1, 1] }) {
  const [height, width] = [a.rows * Math.abs(steps[0]) + 1, a.cols * Math.abs(steps[1]) + 1];
  const strides = byRows ? [steps[0] * width, steps[1]] : [steps[0], steps[1] * height];
  const shape = [a.rows, a.cols];
  const offset = strides.reduce((sum, stride, axis) => sum + Math.max(0, -stride * (shape[axis] - 1)), 1);
  const parts = new precision.Array(precision.width * (height * width + 3)).fill(NaN).subarray(2 * precision.width);
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) {
      const { re, im } = get(a, i, j);
      parts.set(precision.complex ? [re, im] : [re], precision.width * (offset + i * strides[0] + j * strides[1]));
    }
  }
  const ComplexArray = precision.prefix === 'c' ? Complex64Array : Complex128Array;
  const data = precision.complex ? new ComplexArray(parts.buffer, parts.byteOffset, parts.length / 2) : parts;
  return new NDArray(dtypeOf(precision), data, shape, strides, offset, 'row-major');
}

/** Calls `body` on views of the matrices, and checks that it leaves their buffers alone. */
export function withViews(precision, layout, matrices, body) {
  const views = matrices.map((a) => toNDArray(precision, a, layout));
  const before = views.map(({ data }) => data.buffer.slice(0));
  const result = body(...views);
  assert.deepEqual(
    views.map(({ data }) => data.buffer),
    before,
  );
  return result;
}

function expectForm(precision, x, shape) {
  assert(x instanceof NDArray);
  assert.deepEqual([String(x.dtype), x.shape], [dtypeOf(precision), shape]);
}

export function matrixOf(precision, x, rows, cols) {
  expectForm(precision, x, [rows, cols]);
  return tabulate(rows, cols, (i, j) => x.get(i, j));
}

export function valuesOf(precision, x, length) {
  expectForm(realOf(precision), x, [length]);
  return Array.from({ length }, (_, i) => x.get(i));
}

export function expectOrthonormal(precision, q) {
  expectRatio('orthogonality', orthogonalityRatio(q, precision.ulp), THRESHOLD);
}

/** Equality up to the rounding errors of a problem of that size and norm. */
export function expectClose(precision, what, actual, expected, size, norm = norm1(expected)) {
  expectRatio(what, errorRatio(norm1(subtract(actual, expected)), norm, size, precision.ulp), THRESHOLD);
}
