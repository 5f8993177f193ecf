/** Diagonal scalings that bring the rows and columns of a matrix to about the same size. */
import type { Band } from '../../../core/band';
import { exponent, powerOfTwo } from '../../../core/floats';
import { OVERFLOW, SAFE_MAX, SAFE_MIN, ULP, rounded } from '../../../core/precision';
import { scratchDoubles } from '../../../core/real-scratch';
import { COMPLEX, abs1, re, scalar } from '../../../core/scalar';
import type { RealVector, Vector } from '../../../core/views';
import { elementAt } from '../../../kernels/runs';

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

/** The least and the largest of some numbers; NaN if one is. */
function rangeOf(length: number, value: (i: number) => number): [least: number, largest: number] {
  let [least, largest] = [Infinity, -Infinity];
  for (let i = 0; i < length; i++) {
    least = Math.min(least, value(i));
    largest = Math.max(largest, value(i));
  }
  return [least, largest];
}

/** The least of some positive numbers over the largest, both kept in the safe range. */
function spread(length: number, value: (i: number) => number): number {
  const [least, largest] = rangeOf(length, value);
  return length === 0 ? 1 : Math.max(least, SAFE_MIN) / Math.min(largest, SAFE_MAX);
}

export function spreadOf(factors: RealVector): number {
  return spread(factors.length, (i) => factors.get(i));
}

/** Sets the factors that bring these sizes to about 1, and returns their spread. */
function invertSizes(sizes: Float64Array, byPowers: boolean, factors: RealVector): number {
  for (let i = 0; i < sizes.length; i++) {
    if (byPowers && sizes[i] < Infinity) sizes[i] = powerOfTwo(wholeLogarithm(sizes[i]));
    factors.set(i, 1 / Math.min(Math.max(sizes[i], SAFE_MIN), SAFE_MAX));
  }
  return spread(sizes.length, (i) => sizes[i]);
}

/**
 * R, which makes the largest element of each row 1, and then C, which does so for the columns of R A. `byPowers` of two,
 * they only come near that. INFO names a row or column of zeros.
 */
export function findScaling(a: Band, byPowers: boolean, r: RealVector, c: RealVector): GeneralScaling {
  if (a.rows === 0 || a.cols === 0) return { rowcnd: 1, colcnd: 1, amax: 0, info: 0 };
  const { data, rowStride } = a;
  const rowSizes = scratchDoubles(a.rows).fill(0);
  for (let j = 0; j < a.cols; j++) {
    for (let i = a.first(j), at = a.at(i, j), end = a.end(j); i < end; i++, at += rowStride) {
      rowSizes[i] = Math.max(rowSizes[i], abs1(elementAt(data, at, 1)));
    }
  }
  const [, amax] = rangeOf(a.rows, (i) => rowSizes[i]);
  if (rowSizes.includes(0)) return { rowcnd: undefined, colcnd: undefined, amax, info: rowSizes.indexOf(0) + 1 };
  const rowcnd = invertSizes(rowSizes, byPowers, r);

  const colSizes = scratchDoubles(a.cols).fill(0);
  for (let j = 0; j < a.cols; j++) {
    for (let i = a.first(j), at = a.at(i, j), end = a.end(j); i < end; i++, at += rowStride) {
      const size = abs1(elementAt(data, at, 1));
      // Neither an overflow of the size nor an underflow of the product may decide.
      const scaled = (size === Infinity ? OVERFLOW : size) * r.get(i);
      if (size !== 0) colSizes[j] = Math.max(colSizes[j], scaled, Number.MIN_VALUE);
    }
  }
  if (colSizes.includes(0)) return { rowcnd, colcnd: undefined, amax, info: a.rows + colSizes.indexOf(0) + 1 };
  return { rowcnd, colcnd: invertSizes(colSizes, byPowers, c), amax, info: 0 };
}

/** S, which gives S A S a diagonal of ones; `byPowers` of two, nearly. INFO names an element that is not positive. */
export function findDiagonalScaling(diagonal: Vector, byPowers: boolean, s: RealVector): DiagonalScaling {
  if (diagonal.length === 0) return { scond: 1, amax: 0, info: 0 };
  const [least, amax] = rangeOf(diagonal.length, (i) => re(diagonal.get(i)));
  for (let i = 0; i < s.length; i++) if (re(diagonal.get(i)) <= 0) return { scond: undefined, amax, info: i + 1 };
  for (let i = 0; i < s.length; i++) {
    const size = re(diagonal.get(i));
    s.set(i, byPowers && size < Infinity ? powerOfTwo(-Math.trunc(wholeLogarithm(size) / 2)) : 1 / Math.sqrt(size));
  }
  return { scond: Math.sqrt(least) / Math.sqrt(amax), amax, info: 0 };
}

/** A = diag(rows) A diag(cols). The two factors are applied in turn, since their product may overflow. */
export function scaleBand(a: Band, rows: RealVector | null, cols: RealVector | null): void {
  const { data, rowStride } = a;
  for (let j = 0; j < a.cols; j++) {
    const right = cols ? cols.get(j) : 1;
    for (let i = a.first(j), at = a.at(i, j), end = a.end(j); i < end; i++, at += rowStride) {
      const left = rows ? rows.get(i) : 1;
      data[at] = data[at] * left * right;
      if (COMPLEX) data[at + 1] = data[at + 1] * left * right;
    }
  }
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
  if (symmetry === 'C') for (let j = 0; j < a.cols; j++) a.set(j, j, scalar(re(a.get(j, j))));
  return 'Y';
}
