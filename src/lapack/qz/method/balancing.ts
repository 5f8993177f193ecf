/** Ward's balancing ("Balancing the generalized eigenvalue problem"). */
import { log } from '../../../core/elementary';
import { SAFE_MIN, SINGLE, rounded } from '../../../core/precision';
import { type Scalar, abs, abs1, im, isZero, mulReal, re, scalar } from '../../../core/scalar';
import { scratchDoubles } from '../../../core/scratch';
import type { Matrix, RealVector } from '../../../core/views';
import { larger, largestModulus } from '../../../kernels/moduli';
import { swap } from '../../../kernels/vector';
import type { Pair } from './pencil';

/** The rows and columns from `start` to `end` are the part that is not triangular. */
export interface Range {
  start: number;
  end: number;
}

/** No factor has a decimal exponent beyond this, and no element gets one. */
const MOST_DIGITS = SINGLE ? 37 : 307;

/**
 * The only column from `start` to `end` in which row i of A or of B is not zero; the last of them if there is none, and -1 if
 * there are several.
 */
function onlyPlace(a: Matrix, b: Matrix, i: number, start: number, end: number): number {
  let place = -1;
  for (let k = start; k < end; k++) {
    if (isZero(a.get(i, k)) && isZero(b.get(i, k))) continue;
    if (place >= 0) return -1;
    place = k;
  }
  return place < 0 ? end - 1 : place;
}

/** Moves rows with one nonzero element to the bottom, and then such columns to the left. The exchanges count from 1. */
export function isolateEigenvalues({ a, b }: Pair, rows: RealVector, columns: RealVector): Range {
  let start = 0;
  let end = a.rows;
  const moveTo = (k: number, i: number, j: number): void => {
    rows.set(k, i + 1);
    columns.set(k, j + 1);
    for (const matrix of [a, b]) {
      if (i !== k) swap(matrix.row(i, start), matrix.row(k, start));
      if (j !== k) swap(matrix.column(j, 0, end), matrix.column(k, 0, end));
    }
  };
  // After each move the search starts again.
  for (let i = end - 1; i >= 0 && end > 1; i--) {
    const j = onlyPlace(a, b, i, 0, end);
    if (j < 0) continue;
    moveTo(end - 1, i, j);
    i = --end;
  }
  const [aByColumns, bByColumns] = [a.transposed(), b.transposed()];
  for (let j = 0; j < end && end > 1; j++) {
    const i = onlyPlace(aByColumns, bByColumns, j, start, end);
    if (i < 0) continue;
    moveTo(start, i, j);
    j = start++;
  }
  return { start, end };
}

/** log10, also of a modulus that has overflowed. */
function digits(x: number): number {
  return log(Math.min(x, Number.MAX_VALUE)) / Math.LN10;
}

function sum(x: Float64Array, start: number, end: number): number {
  let total = 0;
  for (let k = start; k < end; k++) total += x[k];
  return total;
}

/**
 * The exponents r and c, one after the other, that minimize the sum of (r_i + c_j + log10 |element (i, j)|)^2 over the
 * nonzero elements of both matrices. Conjugate gradients solve the normal equations to about half a digit; their
 * preconditioner is the pseudo-inverse for a pair without zeros.
 */
export function balancingExponents({ a, b }: Pair): Float64Array {
  const n = a.rows;
  const zeros = (): Float64Array => scratchDoubles(2 * n).fill(0);
  const [exponents, residual, direction, image] = [zeros(), zeros(), zeros(), zeros()];
  const weights = new Uint8Array(n * n);
  for (const matrix of [a, b]) {
    for (let j = 0; j < n; j++) {
      for (let i = 0; i < n; i++) {
        const size = abs1(matrix.get(i, j));
        if (size === 0) continue;
        const logarithm = digits(size);
        weights[i + j * n]++;
        residual[i] -= logarithm;
        residual[n + j] -= logarithm;
      }
    }
  }
  for (let step = 0, previous = Infinity; step < n + 2; step++) {
    const [ofRows, ofColumns] = [sum(residual, 0, n), sum(residual, n, 2 * n)];
    const preconditioned = (k: number): number =>
      residual[k] / (2 * n) + (k < n ? ofColumns - 3 * ofRows : ofRows - 3 * ofColumns) / (8 * n * n);
    let [energy, curvature, longest] = [0, 0, 0];
    for (let k = 0; k < 2 * n; k++) energy += preconditioned(k) * residual[k];
    for (let k = 0; k < 2 * n; k++) direction[k] = preconditioned(k) + (energy / previous) * direction[k];
    image.fill(0);
    for (let j = 0; j < n; j++) {
      for (let i = 0; i < n; i++) {
        const term = weights[i + j * n] * (direction[i] + direction[n + j]);
        image[i] += term;
        image[n + j] += term;
      }
    }
    for (let k = 0; k < 2 * n; k++) curvature += direction[k] * image[k];
    const length = energy / curvature;
    if (!(length > 0 && length < Infinity)) break;
    for (let k = 0; k < 2 * n; k++) {
      exponents[k] += length * direction[k];
      residual[k] -= length * image[k];
      longest = larger(longest, Math.abs(length * direction[k]));
    }
    if (longest < 0.5) break;
    previous = energy;
  }
  return exponents;
}

/** The power of ten nearest to 10^exponent, unless that would overflow an element of the given size. */
function factorFor(exponent: number, largest: number): number {
  const nearest = Math.sign(exponent) * Math.floor(Math.abs(exponent) + 0.5);
  if (nearest === 0 && largest < 1e30) return 1;
  const most = MOST_DIGITS - Math.max(0, Math.trunc(digits(largest) + 1));
  return rounded(Number(`1e${Math.max(Math.min(nearest, most), 1 - MOST_DIGITS)}`));
}

/** Multiplies the rows and the columns of a range by powers of ten, which it stores. */
export function scaleByExponents(
  { a, b }: Pair,
  { start, end }: Range,
  exponents: Float64Array,
  rows: RealVector,
  columns: RealVector,
): void {
  const rowFactor = (i: number): number => (i < start ? 1 : rows.get(i));
  for (let i = start; i < end; i++) {
    const largest = Math.max(largestModulus(a.row(i, start)), largestModulus(b.row(i, start)));
    rows.set(i, factorFor(exponents[i - start], largest));
  }
  for (let j = start; j < end; j++) {
    let largest = 0;
    for (let i = 0; i < end; i++) largest = larger(largest, larger(abs(a.get(i, j)), abs(b.get(i, j))) * rowFactor(i));
    columns.set(j, factorFor(exponents[end - start + j - start], largest));
  }
  for (let j = start; j < a.cols; j++) {
    const column = j < end ? columns.get(j) : 1;
    for (let i = 0; i < end; i++) {
      a.set(i, j, scaled(a.get(i, j), rowFactor(i), column));
      b.set(i, j, scaled(b.get(i, j), rowFactor(i), column));
    }
  }
}

/** By the row's factor first, as the reference rounds it, unless the element would underflow on its way. */
function scaled(x: Scalar, row: number, column: number): Scalar {
  if (abs1(x) * row < SAFE_MIN && row < 1 && column > 1) return mulReal(x, row * column);
  return mulReal(scalar(rounded(re(x) * row), rounded(im(x) * row)), column);
}
