import { array, diag, gsvd, lstsq, matmul, matrixRank, norm, subtract } from 'lapack-ts/linalg';
import { expect, test } from 'vitest';
import { seededRandom } from '../support/random';

const points = (count, from, to) => Array.from({ length: count }, (_, i) => from + ((to - from) * i) / (count - 1));
const single = (x) => array(x, { dtype: 'float32' });

test('a line through many points in single precision', () => {
  const t = points(50_000, 20, 30);
  const [A, y] = [single(t.map((x) => [1, x])), single(t.map((x) => 5 + 2 * x))];
  const { x, rank } = lstsq(A, y);
  expect([rank, ...x]).toEqual([2, expect.closeTo(5, 2), expect.closeTo(2, 3)]);
  // These keep their cut.
  expect([matrixRank(A), lstsq(A, y, { rtol: 0.01 }).rank]).toEqual([1, 1]);
});

test('a polynomial of degree 10 far from the origin', () => {
  const coefficients = [-1467, -2772, -2316, -1128, -354, -75, -10.9, -1.06, -0.067, -0.0025, -0.00004];
  const A = points(82, -9, -3).map((t) => coefficients.map((_, k) => t ** k));
  const { x, rank } = lstsq(A, matmul(A, coefficients));
  expect(rank).toBe(11);
  coefficients.forEach((value, k) => expect(x.get(k) / value).toBeCloseTo(1, 6));
});

test('values under eps times the largest stay cut', () => {
  const { x, rank } = lstsq(diag([1, 1e-17]), [1, 1]);
  expect([rank, ...x]).toEqual([1, 1, 0]);
});

test.each([array, single])('a deficient matrix gets its rank, and the solution of least norm', (typed) => {
  const t = points(5000, 0.1, 3.3);
  const { x, rank } = lstsq(typed(t.map((value) => [1, value, 1 + value])), typed(t.map((value) => 3 + 3 * value)));
  expect([rank, ...x]).toEqual([2, ...[1, 1, 2].map((value) => expect.closeTo(value, 3))]);
});

test('a thin gsvd takes a matrix whose full U would not fit', () => {
  const random = seededRandom(1);
  const [A, B] = [30_000, 20].map((rows) => ({
    data: Float64Array.from({ length: rows * 20 }, random),
    shape: [rows, 20],
  }));
  const { U, C, X } = gsvd(A, B, { vectors: 'thin' });
  expect(U.shape).toEqual([30_000, 20]);
  expect(norm(subtract(matmul(U, C, X.T), A)) / norm(A)).toBeLessThan(1e-14);
  expect(() => gsvd(A, B)).toThrow('needs 7200000000 bytes');
});
