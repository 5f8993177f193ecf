/** Diagonal scalings that bring the rows and columns of a matrix to about the same size. */
import type { Band } from '../../../core/band';
import { exponent, powerOfTwo } from '../../../core/floats';
import { SAFE_MAX, SAFE_MIN, ULP, real, rounded } from '../../../core/precision';
import { COMPLEX } from '../../../core/scalar';
import type { RealVector } from '../../../core/views';
import { larger, largestModulus } from '../../../kernels/moduli';
import { largestInColumns, largestInRows, scaleBand } from '../../../kernels/scaling';

/** Factors that differ by less than this ratio are not worth applying. */
const EVEN_ENOUGH = 0.1;
const LEAST_ORDINARY = SAFE_MIN / ULP;

export interface GeneralScaling {
  rowcnd: number | undefined;
  colcnd: number | undefined;
  amax: number;
  info: number;
}

export interface DiagonalScaling {
  scond: number | undefined;
  amax: number;
  info: number;
}

/** log2(x), rounded towards zero. */
function wholeLogarithm(x: number): number {
  const k = exponent(x);
  return k < 0 && x > powerOfTwo(k) ? k + 1 : k;
}

/** The least of some positive numbers over the largest, both kept in the safe range. */
function spread(least: number, largest: number): number {
  return Math.max(least, SAFE_MIN) / Math.min(largest, SAFE_MAX);
}

export function spreadOf(factors: RealVector): number {
  let least = Infinity;
  for (let i = 0; i < factors.length; i++) least = Math.min(least, factors.get(i));
  return factors.length === 0 ? 1 : spread(least, real(largestModulus)(factors));
}

/** Sets the factors that bring these sizes to about 1, and returns their spread. */
function invertSizes(sizes: Float64Array, byPowers: boolean, factors: RealVector): number {
  let least = Infinity;
  let largest = 0;
  for (let i = 0; i < sizes.length; i++) {
    const size = byPowers && sizes[i] < Infinity ? powerOfTwo(wholeLogarithm(sizes[i])) : sizes[i];
    factors.set(i, 1 / (size < SAFE_MIN ? SAFE_MIN : size > SAFE_MAX ? SAFE_MAX : size));
    if (size < least) least = size;
    largest = larger(largest, size);
  }
  return spread(least, largest);
}

/**
 * R, which makes the largest element of each row 1, and then C, which does so for the columns of R A. `byPowers` of two,
 * they only come near that. INFO names a row or column of zeros.
 */
export function findScaling(a: Band, byPowers: boolean, r: RealVector, c: RealVector): GeneralScaling {
  if (a.rows === 0 || a.cols === 0) return { rowcnd: 1, colcnd: 1, amax: 0, info: 0 };
  const rowSizes = largestInRows(a);
  let amax = 0;
  for (let i = 0; i < a.rows; i++) amax = larger(amax, rowSizes[i]);
  const zeroRow = rowSizes.indexOf(0) + 1;
  if (zeroRow > 0) return { rowcnd: undefined, colcnd: undefined, amax, info: zeroRow };
  const rowcnd = invertSizes(rowSizes, byPowers, r);

  const colSizes = largestInColumns(a, r);
  const zeroColumn = colSizes.indexOf(0) + 1;
  if (zeroColumn > 0) return { rowcnd, colcnd: undefined, amax, info: a.rows + zeroColumn };
  return { rowcnd, colcnd: invertSizes(colSizes, byPowers, c), amax, info: 0 };
}

/** S, which gives S A S a diagonal of ones; `byPowers` of two, nearly. INFO names an element that is not positive. */
export function findDiagonalScaling(a: Band, byPowers: boolean, s: RealVector): DiagonalScaling {
  if (a.cols === 0) return { scond: 1, amax: 0, info: 0 };
  let least = Infinity;
  let amax = -Infinity;
  let info = 0;
  for (let i = 0; i < a.cols; i++) {
    const size = a.data[a.at(i, i)];
    if (size < least) least = size;
    amax = larger(amax, size);
    if (size <= 0) info ||= i + 1;
  }
  if (info > 0) return { scond: undefined, amax, info };
  for (let i = 0; i < a.cols; i++) {
    const size = a.data[a.at(i, i)];
    s.set(i, byPowers && size < Infinity ? powerOfTwo(-Math.trunc(wholeLogarithm(size) / 2)) : 1 / Math.sqrt(size));
  }
  return { scond: Math.sqrt(least) / Math.sqrt(amax), amax, info: 0 };
}

function isWorthScaling(spread: number, amax = 1): boolean {
  return !(rounded(spread) >= rounded(EVEN_ENOUGH) && amax >= LEAST_ORDINARY && amax <= 1 / LEAST_ORDINARY);
}

/** Applies those factors of `findScaling` that are worth it, and returns which: none, rows, columns or both. */
export function applyScaling(
  a: Band,
  r: RealVector,
  c: RealVector,
  rowcnd: number,
  colcnd: number,
  amax: number,
): 'N' | 'R' | 'C' | 'B' {
  const [byRows, byColumns] = [isWorthScaling(rowcnd, amax), isWorthScaling(colcnd)];
  if (a.rows === 0 || a.cols === 0 || !(byRows || byColumns)) return 'N';
  scaleBand(a, byRows ? r : null, byColumns ? c : null);
  return byRows && byColumns ? 'B' : byRows ? 'R' : 'C';
}

/** A = S A S on a triangle of a symmetric ('T') or Hermitian ('C') matrix, if that is worth it. */
export function applyDiagonalScaling(
  symmetry: 'T' | 'C',
  a: Band,
  s: RealVector,
  scond: number,
  amax: number,
): 'N' | 'Y' {
  if (a.cols === 0 || !isWorthScaling(scond, amax)) return 'N';
  scaleBand(a, s, s);
  if (COMPLEX && symmetry === 'C') for (let j = 0; j < a.cols; j++) a.data[a.at(j, j) + 1] = 0;
  return 'Y';
}
