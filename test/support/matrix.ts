/**
 * Dense matrices in double precision: the arithmetic that judges the library, and so shares nothing with it.
 * A matrix is `{ rows, cols, re, im }`, column-major without padding; `im` is zero in a real one.
 */
import assert from 'node:assert/strict';
import dgemm from '@stdlib/blas/base/dgemm/lib/main.js';

export function zeros(rows, cols) {
  return { rows, cols, re: new Float64Array(rows * cols), im: new Float64Array(rows * cols) };
}

/** The matrix of `entry(i, j)`, which is a number or `{ re, im }`. Indices start at 0. */
export function tabulate(rows, cols, entry) {
  const a = zeros(rows, cols);
  for (let j = 0; j < cols; j++) for (let i = 0; i < rows; i++) set(a, i, j, entry(i, j));
  return a;
}

export const get = (a, i, j) => ({ re: a.re[i + j * a.rows], im: a.im[i + j * a.rows] });

export function set(a, i, j, value) {
  a.re[i + j * a.rows] = typeof value === 'number' ? value : value.re;
  a.im[i + j * a.rows] = typeof value === 'number' ? 0 : value.im;
}

export const conj = ({ re, im }) => ({ re, im: -im });
export const abs = ({ re, im }) => (im === 0 ? Math.abs(re) : Math.hypot(re, im));

export const fromRows = (rows) => tabulate(rows.length, rows[0]?.length ?? 0, (i, j) => rows[i][j]);
export const diagonal = (rows, cols, values) => tabulate(rows, cols, (i, j) => (i === j ? (values[i] ?? 0) : 0));
export const identity = (n) => tabulate(n, n, (i, j) => (i === j ? 1 : 0));
export const transpose = (a) => tabulate(a.cols, a.rows, (i, j) => get(a, j, i));
export const adjoint = (a) => tabulate(a.cols, a.rows, (i, j) => conj(get(a, j, i)));
export const block = (a, top, left, rows, cols) => tabulate(rows, cols, (i, j) => get(a, top + i, left + j));
export const upperTriangle = (a) => tabulate(a.rows, a.cols, (i, j) => (i <= j ? get(a, i, j) : 0));

/** Applies `f` to every real and imaginary part. */
export const mapParts = (a, f) => ({ ...a, re: a.re.map((x) => f(x)), im: a.im.map((x) => f(x)) });

/** The nearest matrix that a precision can hold. */
export const rounded = (precision, a) => mapParts(a, precision.round);

/** A times a number or `{ re, im }`. */
export function scale(a, factor) {
  const { re, im } = typeof factor === 'number' ? { re: factor, im: 0 } : factor;
  const result = zeros(a.rows, a.cols);
  for (let i = 0; i < a.re.length; i++) {
    result.re[i] = im === 0 ? re * a.re[i] : re * a.re[i] - im * a.im[i];
    result.im[i] = im === 0 ? re * a.im[i] : re * a.im[i] + im * a.re[i];
  }
  return result;
}

function combine(a, sign, b) {
  assert(a.rows === b.rows && a.cols === b.cols, 'the shapes of a sum differ');
  const result = zeros(a.rows, a.cols);
  for (let i = 0; i < a.re.length; i++) {
    result.re[i] = a.re[i] + sign * b.re[i];
    result.im[i] = a.im[i] + sign * b.im[i];
  }
  return result;
}

export const add = (a, b) => combine(a, 1, b);
export const subtract = (a, b) => combine(a, -1, b);

const isComplex = (a) => a.im.some((x) => x !== 0);

/** A^H B, as up to four real products. This is the form in which stdlib's dgemm is fastest. */
export function adjointTimes(a, b) {
  assert(a.rows === b.rows, 'the shapes of a product do not fit');
  const [m, n, k] = [a.cols, b.cols, a.rows];
  const c = zeros(m, n);
  if (m * n * k === 0) return c;
  const accumulate = (sum, sign, x, y) =>
    dgemm('column-major', 'transpose', 'no-transpose', m, n, k, sign, x, k, y, k, 1, sum, m);
  const [complexA, complexB] = [isComplex(a), isComplex(b)];
  accumulate(c.re, 1, a.re, b.re);
  if (complexA) accumulate(c.im, -1, a.im, b.re);
  if (complexB) accumulate(c.im, 1, a.re, b.im);
  if (complexA && complexB) accumulate(c.re, 1, a.im, b.im);
  return c;
}

/** The product of two or more matrices. */
export const multiply = (...factors) => factors.reduce((a, b) => adjointTimes(adjoint(a), b));

// Every norm is NaN if an entry is.

/** The largest absolute value of a real or imaginary part, which unlike a modulus cannot overflow. */
export function largestPart(a) {
  let largest = 0;
  for (let i = 0; i < a.re.length; i++) largest = Math.max(largest, Math.abs(a.re[i]), Math.abs(a.im[i]));
  return largest;
}

/** The power of two that brings A to about unit size; 1 if A is zero or not finite. */
export function unitScale(a) {
  const exponent = Math.floor(Math.log2(largestPart(a)));
  return Number.isFinite(exponent) ? 2 ** -Math.max(exponent, -1022) : 1;
}

/** The largest column sum. */
export function norm1(a) {
  const unit = unitScale(a);
  let largest = 0;
  for (let j = 0; j < a.cols; j++) {
    let sum = 0;
    for (let i = j * a.rows; i < (j + 1) * a.rows; i++) sum += Math.sqrt((unit * a.re[i]) ** 2 + (unit * a.im[i]) ** 2);
    largest = Math.max(largest, sum);
  }
  return largest / unit;
}

export function normFrobenius(a) {
  const unit = unitScale(a);
  let sum = 0;
  for (let i = 0; i < a.re.length; i++) sum += (unit * a.re[i]) ** 2 + (unit * a.im[i]) ** 2;
  return Math.sqrt(sum) / unit;
}
