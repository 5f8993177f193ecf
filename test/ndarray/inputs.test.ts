import toAccessorArray from '@stdlib/array/base/to-accessor-array/lib/index.js';
import Complex64Array from '@stdlib/array/complex64/lib/index.js';
import NDArray from '@stdlib/ndarray/ctor/lib/index.js';
import { runInNewContext } from 'node:vm';
import {
  bidiagonalSvd,
  cond,
  gsvd,
  lstsq,
  matmul,
  matrixRank,
  norm,
  nullSpace,
  orth,
  pinv,
  qr,
  svd,
  svdvals,
} from 'lapack-ts/ndarray';
import { expect, test } from 'vitest';
import { fromRows } from '../support/matrix';
import { c, d, precisions, s, z } from '../support/precisions';
import { matrixOf, toNDArray } from './arrays';

const row = (dtype, data, stride = 1) => new NDArray(dtype, data, [1, 2], [0, stride], 0, 'row-major');
const one = [[1]];
const wide = [[1, 2]];
const i = { re: 0, im: 4 };

test.each([
  ['rows', [[3, 4]], d, [3, 4]],
  ['rows with a complex element', [[3, i]], z, [3, i]],
  ['rows of singles', [Float32Array.of(3, 4)], s, [3, 4]],
  ['rows from another realm', runInNewContext('[Float32Array.of(3, 4)]'), s, [3, 4]],
  ['complex rows', [new Complex64Array([3, 0, 0, 4])], c, [3, i]],
  ['integers', row('int8', Int8Array.of(3, -4)), d, [3, -4]],
  ['a broadcast view', row('float32', Float32Array.of(3), 0), s, [3, 3]],
  ['a generic buffer', row('generic', [3, 'skipped', 4], 2), d, [3, 4]],
  ['a generic buffer with a complex element', row('generic', [3, i]), z, [3, i]],
  ['a buffer with accessors', row('generic', toAccessorArray([3, 4])), d, [3, 4]],
])('reads %s', (_, input, precision, expected) => {
  expect(matrixOf(precision, matmul([Float32Array.of(1)], input), 1, 2)).toEqual(fromRows([expected]));
});

test('promotes two types to the smallest that holds both', () => {
  const promoted = [
    [s, d, c, z],
    [d, d, z, z],
    [c, z, c, z],
    [z, z, z, z],
  ];
  for (const [m, left] of precisions.entries()) {
    for (const [n, right] of precisions.entries()) {
      const [a, b] = [toNDArray(left, fromRows([[2]])), toNDArray(right, fromRows([[6]]))];
      const number = (x) => matrixOf(promoted[m][n], x, 1, 1).re[0];
      expect([number(matmul(a, b)), number(lstsq(a, b).x)]).toEqual([12, 3]);
      expect(number(gsvd(a, b).X) ** 2).toBeCloseTo(40, 4);
    }
  }
});

test('takes vectors as NumPy does', () => {
  const form = (x) => [x.shape, Array.from(x.data)];
  const reversed = new NDArray('float64', Float64Array.of(4, NaN, 3), [2], [-2], 2, 'row-major');
  expect(form(matmul(wide, reversed))).toEqual([[1], [11]]);
  expect(form(matmul([3], wide))).toEqual([[2], [3, 6]]);
  expect([matmul([1, 2], reversed).shape, matmul([1, 2], reversed).get()]).toEqual([[], 11]);
  const { x, residuals } = lstsq([[2], [0]], reversed);
  expect([form(x), form(residuals)]).toEqual([
    [[1], [1.5]],
    [[1], [16]],
  ]);
  expect([undefined, 1, Infinity].map((which) => norm([3, -4], which))).toEqual([5, 7, 4]);
  expect([matrixRank([0, 0]), matrixRank([0, 1]), cond([[0]])]).toEqual([0, 1, Infinity]);
  expect([svd([]).U.shape, svd([[], []]).U.shape]).toEqual([
    [0, 0],
    [2, 0],
  ]);
});

test.each([svd, svdvals, gsvd, qr, lstsq, pinv, matrixRank, nullSpace, orth, cond, norm, matmul])(
  '%o names itself and the bad element',
  (f) => {
    expect(() =>
      f([
        [1, 2, 3],
        [4, 5, NaN],
      ]),
    ).toThrow(`${f.name}: A[1, 2] is NaN, must be finite`);
  },
);

const huge = [[1.5e308, 1.5e308]];

// prettier-ignore
test.each([
  [RangeError, 'svd: A is ragged: row 1 has length 1, but row 0 has length 2', () => svd([[1, 2], [3]])],
  [TypeError, 'svd: row 1 of A is 3, must be an array', () => svd([[1], 3])],
  [TypeError, "svd: A[0, 1] is '2', must be a number or { re, im }", () => svd([[1, '2']])],
  [TypeError, 'svd: A[0, 0] is an Object, must be a number', () => svd([[{ re: 1 }]])],
  [TypeError, 'svd: A[0, 0] is an Array, must be a number', () => svd([one])],
  [TypeError, 'svd: A is null, must be an ndarray or an array', () => svd(null)],
  [RangeError, 'svd: A has shape [2], must be a matrix', () => svd([1, 2])],
  [RangeError, 'norm: A has shape [1, 1, 1], must be a vector or a matrix', () => norm(new NDArray('generic', [1], [1, 1, 1], [1, 1, 1], 0, 'row-major'))],
  [RangeError, 'do not fit its 1 elements', () => svd({ dtype: 'float64', data: [1], shape: [2, 1], strides: [1, 1], offset: 0 })],
  [RangeError, 'gsvd: B[0, 1].im is Infinity', () => gsvd(wide, row('complex64', new Complex64Array([1, 2, 3, Infinity])))],
  [TypeError, "svd: unknown key 'metod' in options", () => svd(one, { metod: 'qr' })],
  [TypeError, "svd: options is 'full', must be an object", () => svd(one, 'full')],
  [RangeError, "svd: method is 'jacobi', must be 'dc', 'qr',", () => svd(one, { method: 'jacobi' })],
  [RangeError, "svd: vectors is true, must be 'thin', 'full' or 'none'", () => svd(one, { vectors: true })],
  [RangeError, "svd: vectors is 'full', must be 'thin' or 'none' with a range", () => svd(one, { vectors: 'full', range: { index: [0, 0] } })],
  [RangeError, 'svd: range.index is [0, 1], must be integers with 0 <= first <= last < 1', () => svd(one, { range: { index: [0, 1] } })],
  [RangeError, 'svd: range.value is [NaN, 1], must have lower < upper', () => svd(one, { range: { value: [NaN, 1] } })],
  [TypeError, 'svd: range.index is 3, must be an array of two numbers', () => svd(one, { range: { index: 3 } })],
  [TypeError, 'svd: range must have either index or value', () => svd(one, { range: {} })],
  [RangeError, 'bidiagonalSvd: e has length 2, must have 1 since d has 2', () => bidiagonalSvd([1, 2], [1, 2])],
  [TypeError, 'bidiagonalSvd: d is complex128, must be real', () => bidiagonalSvd([i], [])],
  [RangeError, 'bidiagonalSvd: e[0] is -Infinity', () => bidiagonalSvd([1, 2], [-Infinity])],
  [RangeError, "bidiagonalSvd: uplo is 'U'", () => bidiagonalSvd([1], [], { uplo: 'U' })],
  [RangeError, 'gsvd: A has shape [1, 1] and B has shape [1, 2]: the numbers of columns', () => gsvd(one, wide)],
  [RangeError, 'lstsq: A has shape [1, 1] and B has shape [2]: the numbers of rows', () => lstsq(one, [1, 2])],
  [RangeError, 'matmul: A has shape [1, 2] and B has shape [1, 2]: the inner', () => matmul(wide, wide)],
  [RangeError, "qr: mode is 'reduced'", () => qr(one, { mode: 'reduced' })],
  [RangeError, 'pinv: rtol is -1', () => pinv(one, { rtol: -1 })],
  [TypeError, "orth: rtol is '0'", () => orth(one, { rtol: '0' })],
  [RangeError, 'norm: which is 3', () => norm(one, 3)],
  [RangeError, 'cond: A has shape [1, 0], must not be empty', () => cond([[]])],
  [RangeError, 'svd: S overflows float64', () => svd(huge)],
  [RangeError, 'svd: S overflows float64', () => svd(huge, { method: 'jacobi-low' })],
  [RangeError, 'svd: S overflows float64', () => svd(huge, { method: 'jacobi-high' })],
  [RangeError, 'pinv: the pseudoinverse overflows float64', () => pinv([[1e-320]])],
])('%o: %s', (kind, message, call) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});
