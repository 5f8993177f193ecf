/** Between the matrices of test/support and what lapack-ts/linalg takes and returns. */
import { expect } from 'vitest';
import { dtypeOf } from '../ndarray/arrays';
import { add, adjoint, get, identity, multiply, rounded, scale, tabulate } from '../support/matrix';
import { c, z } from '../support/precisions';
import { randomMatrix } from '../support/random';

export { expectClose, expectOrthonormal } from '../ndarray/arrays';

export const complexOf = (precision) => (precision.Array === Float32Array ? c : z);

/** A plain object, whose data are frozen: no function may write to them. */
export function input(precision, a) {
  const parts = Array.from(a.re).flatMap((re, i) => (precision.complex ? [re, a.im[i]] : [re]));
  return { dtype: dtypeOf(precision), data: Object.freeze(parts), shape: [a.rows, a.cols], order: 'column-major' };
}

/** A result of that precision; a vector as a column. */
export function read(precision, x) {
  expect(x.dtype).toBe(dtypeOf(precision));
  return tabulate(x.shape[0], x.shape[1] ?? 1, (i, j) => (x.shape.length === 1 ? x.get(i) : x.get(i, j)));
}

export const asDiagonal = (x) => tabulate(x.rows, x.rows, (i, j) => (i === j ? get(x, i, 0) : 0));
export const shifted = (precision, a, shift) => rounded(precision, add(a, scale(identity(a.rows), shift)));

export function hermitian(precision, random, n) {
  const a = randomMatrix(precision, random, n, n);
  return rounded(precision, add(a, adjoint(a)));
}

/** Well conditioned, and exactly Hermitian. */
export const definite = (precision, random, n) => shifted(precision, hermitian(precision, random, n), 3 * n);

/** Q A Z^H. */
export const transformed = (q, a, z = q) => multiply(q, a, adjoint(z));
