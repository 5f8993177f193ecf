/** The matrices that the functions work on: compact and column-major. */
import { exponent, powerOfTwo } from '../../core/floats';
import type { Reals } from '../../core/precision';
import type { Complex } from '../../types';
import type { DataType } from './types';

export interface Dense {
  dtype: DataType;
  rows: number;
  cols: number;
  /** Real and imaginary parts are interleaved. */
  data: Reals;
}

export const isSingle = (dtype: DataType): boolean => dtype === 'float32' || dtype === 'complex64';
export const isComplex = (dtype: DataType | 'int32'): boolean => dtype === 'complex64' || dtype === 'complex128';
export const realOf = (dtype: DataType): DataType => (isSingle(dtype) ? 'float32' : 'float64');
/** Numbers per element. */
export const widthOf = (dtype: DataType | 'int32'): number => (isComplex(dtype) ? 2 : 1);
export const epsilonOf = (dtype: DataType): number => (isSingle(dtype) ? 1.1920928955078125e-7 : Number.EPSILON);
export const roundTo = (dtype: DataType, x: number): number => (isSingle(dtype) ? Math.fround(x) : x);

/** The leading dimension. */
export const ld = (a: Dense): number => Math.max(1, a.rows);

export function promote(a: DataType, b: DataType): DataType {
  const single = isSingle(a) && isSingle(b);
  if (isComplex(a) || isComplex(b)) return single ? 'complex64' : 'complex128';
  return single ? 'float32' : 'float64';
}

export const complexOf = (dtype: DataType): DataType => promote(dtype, 'complex64');

/** What one call of a routine may use, and so the most that a matrix can take. */
const LIMIT = 4e9;

export function zeros(dtype: DataType, rows: number, cols = 1): Dense {
  const length = widthOf(dtype) * rows * cols;
  const bytes = (isSingle(dtype) ? 4 : 8) * length;
  try {
    if (bytes <= LIMIT)
      return { dtype, rows, cols, data: isSingle(dtype) ? new Float32Array(length) : new Float64Array(length) };
  } catch {
    // The engine's own message would name neither the size nor the limit.
  }
  const reason = bytes > LIMIT ? 'the' : "the system would not give that much; the library's";
  throw new RangeError(
    `a ${rows} x ${cols} matrix of ${dtype} needs ${bytes} bytes; ${reason} limit is ${LIMIT} bytes`,
  );
}

export function copyOf({ dtype, rows, cols, data }: Dense): Dense {
  return { dtype, rows, cols, data: data.slice() };
}

export function entry({ dtype, rows, data }: Dense, i: number, j = 0): Complex {
  return isComplex(dtype)
    ? { re: data[2 * (i + j * rows)], im: data[2 * (i + j * rows) + 1] }
    : { re: data[i + j * rows], im: 0 };
}

/** A real matrix takes the real part. */
export function setEntry({ dtype, rows, data }: Dense, i: number, j: number, value: Complex | number): void {
  const at = widthOf(dtype) * (i + j * rows);
  data[at] = typeof value === 'number' ? value : value.re;
  if (isComplex(dtype)) data[at + 1] = typeof value === 'number' ? 0 : value.im;
}

export function tabulate(
  dtype: DataType,
  rows: number,
  cols: number,
  value: (i: number, j: number) => Complex | number,
): Dense {
  const a = zeros(dtype, rows, cols);
  for (let j = 0; j < cols; j++) for (let i = 0; i < rows; i++) setEntry(a, i, j, value(i, j));
  return a;
}

/** A number of a dtype, as users get it. */
export function scalarOf(dtype: DataType, { re, im }: Complex): Complex | number {
  return isComplex(dtype) ? { re: roundTo(dtype, re), im: roundTo(dtype, im) } : roundTo(dtype, re);
}

export function identity(dtype: DataType, rows: number, cols = rows): Dense {
  const a = zeros(dtype, rows, cols);
  for (let i = 0; i < Math.min(rows, cols); i++) a.data[widthOf(dtype) * i * (rows + 1)] = 1;
  return a;
}

/** A itself if it has that type, and otherwise a copy. A real type takes the real parts. */
export function converted(a: Dense, dtype: DataType): Dense {
  if (a.dtype === dtype) return a;
  const b = zeros(dtype, a.rows, a.cols);
  const [from, to] = [widthOf(a.dtype), widthOf(dtype)];
  if (from === to) b.data.set(a.data);
  else for (let i = 0; i < a.rows * a.cols; i++) b.data[to * i] = a.data[from * i];
  return b;
}

export function inCommonType<const All extends Dense[]>(...all: All): { [I in keyof All]: Dense } {
  let { dtype } = all[0];
  for (const a of all) dtype = promote(dtype, a.dtype);
  return all.map((a) => converted(a, dtype)) as { [I in keyof All]: Dense };
}

/** A view of columns start to end - 1. */
export function columns(a: Dense, start: number, end = start + 1): Dense {
  const height = widthOf(a.dtype) * a.rows;
  return { ...a, cols: end - start, data: a.data.subarray(start * height, end * height) };
}

/** A copy of the block whose first element is A[top, left]. */
export function block(a: Dense, top: number, left: number, rows: number, cols: number): Dense {
  const part = zeros(a.dtype, rows, cols);
  const width = widthOf(a.dtype);
  for (let j = 0; j < cols; j++) {
    const start = width * (top + (left + j) * a.rows);
    part.data.set(a.data.subarray(start, start + width * rows), width * j * rows);
  }
  return part;
}

/** Writes a matrix of the same type into A, from A[top, left] on. */
export function setBlock(a: Dense, top: number, left: number, part: Dense): Dense {
  for (let j = 0; j < part.cols; j++) a.data.set(columns(part, j).data, widthOf(a.dtype) * (top + (left + j) * a.rows));
  return a;
}

/** Rows at a time, so that their cache lines last from column to column. */
export const TILE = 16;

export function transposed({ dtype, rows, cols, data }: Dense, conjugates = false): Dense {
  const result = zeros(dtype, cols, rows);
  const [width, to] = [widthOf(dtype), result.data];
  for (let top = 0; top < rows; top += TILE) {
    const bottom = Math.min(top + TILE, rows);
    for (let j = 0; j < cols; j++) {
      for (
        let i = top, from = width * (i + j * rows), at = width * (j + i * cols);
        i < bottom;
        i++, from += width, at += width * cols
      ) {
        to[at] = data[from];
        // Unlike a negation, this makes no -0.
        if (width === 2) to[at + 1] = conjugates ? 0 - data[from + 1] : data[from + 1];
      }
    }
  }
  return result;
}

export const adjoint = (a: Dense): Dense => transposed(a, true);

/** The sum of matrices of one shape and type, each times a real factor, and of `shift` times the identity. */
export function combination(terms: [factor: number, Dense][], shift = 0): Dense {
  const [[, { dtype, rows, cols }]] = terms;
  const sum = zeros(dtype, rows, cols);
  const total = sum.data;
  for (const [factor, { data }] of terms) for (let i = 0; i < total.length; i++) total[i] += factor * data[i];
  return shift === 0 ? sum : addToDiagonal(sum, shift);
}

/** (A + A^H) / 2. */
export const hermitianPart = (a: Dense): Dense =>
  combination([
    [0.5, a],
    [0.5, adjoint(a)],
  ]);

/** Multiplies A[i, j] by rowFactors[i] colFactors[j]. */
export function scaleEntries(
  { dtype, rows, cols, data }: Dense,
  rowFactors: ArrayLike<number> | null,
  colFactors: ArrayLike<number> | null,
): void {
  const shift = widthOf(dtype) - 1;
  for (let j = 0, at = 0; j < cols; j++) {
    const factor = colFactors ? colFactors[j] : 1;
    for (let i = 0; i < rows << shift; i++, at++)
      data[at] = (rowFactors ? data[at] * rowFactors[i >> shift] : data[at]) * factor;
  }
}

/** Makes zeros of the elements more than `kept` rows under the diagonal. */
export function clearBelow(a: Dense, kept = 0): Dense {
  const width = widthOf(a.dtype);
  for (let j = 0; j < a.cols; j++) a.data.fill(0, width * (j * a.rows + j + kept + 1), width * (j + 1) * a.rows);
  return a;
}

export function clearAbove(a: Dense): Dense {
  const width = widthOf(a.dtype);
  for (let j = 0; j < a.cols; j++) a.data.fill(0, width * j * a.rows, width * (j * a.rows + Math.min(j, a.rows)));
  return a;
}

/** A leading block with only the rows of each column from `top` up to `bottom`, and zeros elsewhere. */
function partOf(
  a: Dense,
  rows: number,
  cols: number,
  top: (j: number) => number,
  bottom: (j: number) => number,
): Dense {
  const [part, width] = [zeros(a.dtype, rows, cols), widthOf(a.dtype)];
  for (let j = 0; j < cols; j++)
    part.data.set(
      a.data.subarray(width * (j * a.rows + top(j)), width * (j * a.rows + bottom(j))),
      width * (j * rows + top(j)),
    );
  return part;
}

/** A copy of the first rows of A, with zeros under the diagonal. */
export function upperTriangle(a: Dense, rows = a.rows): Dense {
  return partOf(
    a,
    rows,
    a.cols,
    () => 0,
    (j) => Math.min(j + 1, rows),
  );
}

/** A copy of the first columns of A, no more than it has rows, with zeros above the diagonal. */
export function lowerTriangle(a: Dense, cols = a.cols): Dense {
  return partOf(
    a,
    a.rows,
    cols,
    (j) => j,
    () => a.rows,
  );
}

export function scaleByPowerOfTwo({ data }: Dense, k: number): void {
  const [first, second] = [powerOfTwo(k >> 1), powerOfTwo(k - (k >> 1))];
  if (k !== 0) for (let i = 0; i < data.length; i++) data[i] = data[i] * first * second;
}

/** The largest real or imaginary part in magnitude. */
export function largestPart({ data }: Dense): number {
  let largest = 0;
  for (let i = 0; i < data.length; i++) if (Math.abs(data[i]) > largest) largest = Math.abs(data[i]);
  return largest;
}

/** Divides A by the 2^k that brings it to unit size, unless |k| is within `slack`. Returns the k that it took. */
export function normalize(a: Dense, slack = 0): number {
  const largest = largestPart(a);
  const k = largest === 0 ? 0 : exponent(largest);
  if (Math.abs(k) <= slack) return 0;
  scaleByPowerOfTwo(a, -k);
  return k;
}

/** The position in the data of the first NaN or infinity, or -1. */
export function firstNonFinite({ data }: Dense): number {
  // A sum is finite only if its terms are, and one test for four is quicker.
  let i = 0;
  while (i + 3 < data.length && Number.isFinite(data[i] + data[i + 1] + (data[i + 2] + data[i + 3]))) i += 4;
  for (; i < data.length; i++) if (!Number.isFinite(data[i])) return i;
  return -1;
}

export function addToDiagonal(a: Dense, shift: number): Dense {
  for (let i = 0; i < a.rows; i++) a.data[widthOf(a.dtype) * i * (a.rows + 1)] += shift;
  return a;
}

/** Of a square matrix, or of its transpose. */
export function isUpperTriangular({ dtype, rows: n, data }: Dense, ofTranspose = false): boolean {
  const width = widthOf(dtype);
  for (let j = 0; j < n; j++) {
    const [start, end] = ofTranspose ? [0, j] : [j + 1, n];
    for (let i = width * (start + j * n); i < width * (end + j * n); i++) if (data[i] !== 0) return false;
  }
  return true;
}
