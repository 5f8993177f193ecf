/**
 * The norms of a matrix in full, band or packed storage. They are NaN if an element is, are doubles in every precision,
 * and overflow only if their true values do. None needs scratch.
 */
import type { Band } from '../../../core/band';
import { exponent, powerOfTwo } from '../../../core/floats';
import { abs, re } from '../../../core/scalar';
import type { Vector } from '../../../core/views';
import { addModuli, larger, largestModulus, sumOfModuli } from '../../../kernels/moduli';
import { TRUSTED_SUM, sumOfScaledSquares } from '../../../kernels/norms';

/** The largest modulus ('M'), column sum ('1', 'O') or row sum ('I'), or the Frobenius norm ('F', 'E'). */
export type Norm = 'M' | '1' | 'O' | 'I' | 'F' | 'E';

/** How the stored elements make a matrix. All kinds but the first store a triangle, whose diagonal is taken apart. */
type Kind = 'general' | 'unit' | 'symmetric' | 'hermitian';

export function generalNorm(norm: Norm, a: Band): number {
  return normOf(norm, a, 'general');
}

/** Of a triangle or trapezoid. With diag = 'U' its diagonal is not read, and counts as ones. */
export function triangularNorm(norm: Norm, diag: 'N' | 'U', a: Band): number {
  return normOf(norm, a, diag === 'U' ? 'unit' : 'general');
}

/** Of the symmetric matrix of which `a` is a triangle. */
export function symmetricNorm(norm: Norm, a: Band): number {
  return normOf(norm, a, 'symmetric');
}

/** Of the Hermitian matrix of which `a` is a triangle. The imaginary parts of the diagonal are not read. */
export function hermitianNorm(norm: Norm, a: Band): number {
  return normOf(norm, a, 'hermitian');
}

/** The norm of A^T that equals this norm of A. */
export function transposedNorm(norm: Norm): Norm {
  return norm === 'I' ? '1' : norm === '1' || norm === 'O' ? 'I' : norm;
}

function normOf(norm: Norm, a: Band, kind: Kind): number {
  if (a.rows === 0 || a.cols === 0) return 0;
  if (norm === 'M') return largestElement(a, kind);
  if (norm === 'F' || norm === 'E') {
    return rootOfSquares(
      (factor) => sumOfSquares(a, kind, factor),
      () => largestElement(a, kind),
    );
  }
  return norm === 'I' || isMirrored(kind) ? largestRowSum(a, kind) : largestColumnSum(a, kind);
}

/** The root of `squares(1)`, where `squares(f)` sums the squares of f times some numbers, the largest of which is given. */
export function rootOfSquares(squares: (factor: number) => number, largest: () => number): number {
  const sum = squares(1);
  if (sum > TRUSTED_SUM && sum < Infinity) return Math.sqrt(sum);
  const size = largest();
  if (size === 0 || !Number.isFinite(size)) return Number.isNaN(sum) ? NaN : size;
  const factor = powerOfTwo(Math.min(-exponent(size), 1023));
  return Math.sqrt(squares(factor)) / factor;
}

function largestElement(a: Band, kind: Kind): number {
  let largest = 0;
  for (let j = 0; j < a.cols; j++) {
    largest = Math.max(largest, diagonalModulus(a, kind, j), largestModulus(rest(a, kind, j)));
  }
  return largest;
}

function largestColumnSum(a: Band, kind: Kind): number {
  let largest = 0;
  for (let j = 0; j < a.cols; j++) {
    largest = Math.max(largest, diagonalModulus(a, kind, j) + sumOfModuli(rest(a, kind, j)));
  }
  return largest;
}

/** Serves small matrices, whose sums take little longer than the allocation of an array. */
const FEW_SUMS = new Float64Array(128);

function largestRowSum(a: Band, kind: Kind): number {
  const sums = a.rows <= FEW_SUMS.length ? FEW_SUMS.fill(0, 0, a.rows) : new Float64Array(a.rows);
  const { data, rows, cols, rowStride, step, growth } = a;
  for (let j = 0, top = a.origin; j < cols; top += step + ++j * growth) {
    const start = startOfRest(a, kind, j);
    const columnSum = addModuli(endOfRest(a, kind, j) - start, data, top + start * rowStride, rowStride, sums, start);
    if (kind !== 'general' && j < rows) sums[j] += diagonalModulus(a, kind, j) + (isMirrored(kind) ? columnSum : 0);
  }
  let largest = 0;
  for (let i = 0; i < a.rows; i++) largest = larger(largest, sums[i]);
  return largest;
}

function sumOfSquares(a: Band, kind: Kind, factor: number): number {
  const copies = isMirrored(kind) ? 2 : 1;
  let sum = 0;
  for (let j = 0; j < a.cols; j++) {
    sum += (factor * diagonalModulus(a, kind, j)) ** 2 + copies * sumOfScaledSquares(rest(a, kind, j), factor);
  }
  return sum;
}

function isMirrored(kind: Kind): boolean {
  return kind === 'symmetric' || kind === 'hermitian';
}

/** 0 where no diagonal element is taken apart. */
function diagonalModulus(a: Band, kind: Kind, j: number): number {
  if (kind === 'general' || j >= a.rows) return 0;
  return kind === 'unit' ? 1 : kind === 'hermitian' ? Math.abs(re(a.get(j, j))) : abs(a.get(j, j));
}

/** The stored elements of column j that `diagonalModulus` leaves. */
function rest(a: Band, kind: Kind, j: number): Vector {
  return a.column(j, startOfRest(a, kind, j), endOfRest(a, kind, j));
}

function endOfRest(a: Band, kind: Kind, j: number): number {
  return kind !== 'general' && a.below === 0 ? Math.min(j, a.rows) : a.end(j);
}

function startOfRest(a: Band, kind: Kind, j: number): number {
  return kind === 'general' || a.below === 0 ? a.first(j) : j + 1;
}
