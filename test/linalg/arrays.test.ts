import { inspect } from 'node:util';
import Complex128Array from '@stdlib/array/complex128/lib/index.js';
import Float64ArrayFE from '@stdlib/array/fixed-endian-float64/lib/index.js';
import { dgesv } from 'lapack-ts';
import * as linalg from 'lapack-ts/linalg';
import * as ndarray from 'lapack-ts/ndarray';
import { expect, test } from 'vitest';

const { array, cond, diag, eye, hstack, matmul, slice, transpose, vstack, zeros } = linalg;
// prettier-ignore
const rows = [[1, 2, 3], [4, 5, 6]];
const i = { re: 0, im: 1 };

test('both entry points have the same functions, and take each other’s arrays', () => {
  expect(Object.keys(ndarray)).toEqual(Object.keys(linalg));
  const A = array([[1, i]]);
  expect(ndarray.adjoint(A).data).toBeInstanceOf(Complex128Array);
  expect(linalg.adjoint(ndarray.adjoint(A)).toArray()).toEqual(A.toArray());
});

test('an array prints and iterates as its numbers', () => {
  const A = array(rows);
  expect([String(A), String(array([i, 2])), inspect(A)]).toEqual([
    '[[1, 2, 3],\n [4, 5, 6]]',
    '[0 + 1i, 2 + 0i]',
    inspect(rows),
  ]);
  expect([...A].map((row) => [...row])).toEqual(rows);
  expect(array([...A]).toArray()).toEqual(rows);
  expect(A).toMatchObject({ dtype: 'float64', shape: [2, 3], strides: [1, 2], offset: 0, order: 'column-major' });
});

test('T is a view, and H and the results of functions are new', () => {
  const A = array([[1, i]]);
  const [view, adjoint, copy] = [A.T, A.H, transpose(A)];
  A.set(0, 1, 7);
  expect([view, adjoint, copy].map((x) => x.get(1, 0))).toEqual([{ re: 7, im: 0 }, { re: 0, im: -1 }, i]);
  const B = array(rows);
  for (const result of [array(B), slice(B), hstack(B), linalg.scale(1, B)])
    expect(result.data.buffer).not.toBe(B.data.buffer);
});

test.each(['float32', 'float64', 'complex64', 'complex128'])('%s survives structuredClone and JSON', (dtype) => {
  const A = array(dtype.startsWith('complex') ? [[1, i, 3], rows[1]] : rows, { dtype });
  for (const x of [A, A.T, [...A][1]]) {
    for (const copy of [structuredClone(x), JSON.parse(JSON.stringify(x))]) {
      expect([array(copy).dtype, array(copy).toArray()]).toEqual([dtype, x.toArray()]);
      expect(ndarray.norm(copy)).toBe(linalg.norm(x));
    }
  }
});

test('plain data and a shape are row-major and real, unless they say otherwise', () => {
  const plain = { data: rows.flat(), shape: [2, 3] };
  expect(array(plain).toArray()).toEqual(rows);
  expect(array({ ...plain, shape: [3, 2], order: 'column-major' }).T.toArray()).toEqual(rows);
  expect(array({ ...plain, shape: [3, 2], strides: [1, 3] }).T.toArray()).toEqual(rows);
  expect(array({ ...plain, shape: [3], dtype: 'complex128' }).get(2)).toEqual({ re: 5, im: 6 });
});

test("rows that are stdlib's fixed-endian arrays are real", () => {
  const A = array(rows.map((row) => new Float64ArrayFE('big-endian', row)));
  expect([A.dtype, A.toArray()]).toEqual(['float64', rows]);
});

test('data go straight into LAPACK', () => {
  const [A, b] = [diag([2, 4]), array([2, 2])];
  expect([dgesv(2, 1, A.data, 2, [0, 0], b.data, 2), ...b]).toEqual([0, 1, 0.5]);
});

// prettier-ignore
test.each([
  [() => zeros(2), [0, 0]],
  [() => zeros([1, 2]), [[0, 0]]],
  [() => eye(2), [[1, 0], [0, 1]]],
  [() => diag([1, 2]), [[1, 0], [0, 2]]],
  [() => diag(rows), [1, 5]],
  [() => hstack([1], [2, 3]), [1, 2, 3]],
  [() => hstack(rows, [7, 8]), [[1, 2, 3, 7], [4, 5, 6, 8]]],
  [() => vstack(rows, [7, 8, 9]), [...rows, [7, 8, 9]]],
  [() => slice(rows, [1], [0, -1]), [[4, 5]]],
  [() => slice(rows, null, [-1, 99]), [[3], [6]]],
  [() => slice([1, 2, 3], [2, 1]), []],
  [() => matmul([[2]], [[3]], [[5]]), [[30]]],
  [() => matmul([1, 1], rows, [1, 0, 0]), 5],
  [() => linalg.matrixPower([[1, 1], [1, 0]], 10), [[89, 55], [55, 34]]],
  [() => linalg.solve(diag([2 ** 27, 2 ** -30]), [1, 1]), [2 ** -27, 2 ** 30]],
  [() => linalg.lu([[2]]).solve([i]), [{ re: 0, im: 0.5 }]],
  [() => linalg.eigvals(diag([2]), { B: [[0]] }), [{ re: Infinity, im: 0 }]],
  [() => linalg.sqrtm(zeros([2, 2])), [[0, 0], [0, 0]]],
])('%s', (call, expected) => expect(call().toArray()).toEqual(expected));

test('determinants keep their range', () => {
  expect(linalg.det(diag([2 ** 1000, 2 ** 1000, 2 ** -1000, 2 ** -999]))).toBe(2);
  expect(linalg.slogdet(diag([-1e300, 1e300]))).toEqual({ sign: -1, logabsdet: expect.closeTo(600 * Math.LN10, 10) });
  expect(linalg.slogdet([[0]])).toEqual({ sign: 0, logabsdet: -Infinity });
});

test('cond takes a norm, but not the index that map adds', () => {
  // prettier-ignore
  const A = [[1, 2], [3, 4]];
  expect(cond(A, 1)).toBeCloseTo(21, 12);
  expect([A, A, A].map(cond)).toEqual(Array(3).fill(cond(A, 2)));
});
