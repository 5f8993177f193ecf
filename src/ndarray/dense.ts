/** The matrices that the functions work on: compact, column-major, and private to one call. */
import { exponent, timesPowerOfTwo } from '../core/floats';
import type { Reals } from '../core/precision';
import type { DataType } from './types';

export interface Dense {
  dtype: DataType;
  rows: number;
  cols: number;
  /** Real and imaginary parts are interleaved. */
  data: Reals;
}

export const isSingle = (dtype: DataType): boolean => dtype === 'float32' || dtype === 'complex64';
export const isComplex = (dtype: DataType): boolean => dtype === 'complex64' || dtype === 'complex128';
export const realOf = (dtype: DataType): DataType => (isSingle(dtype) ? 'float32' : 'float64');
/** Numbers per element. */
export const widthOf = (dtype: DataType): number => (isComplex(dtype) ? 2 : 1);
export const epsilonOf = (dtype: DataType): number => (isSingle(dtype) ? 1.1920928955078125e-7 : Number.EPSILON);
export const roundTo = (dtype: DataType, x: number): number => (isSingle(dtype) ? Math.fround(x) : x);

/** The leading dimension. */
export const ld = (a: Dense): number => Math.max(1, a.rows);

export function promote(a: DataType, b: DataType): DataType {
  const single = isSingle(a) && isSingle(b);
  if (isComplex(a) || isComplex(b)) return single ? 'complex64' : 'complex128';
  return single ? 'float32' : 'float64';
}

export function zeros(dtype: DataType, rows: number, cols = 1): Dense {
  const length = widthOf(dtype) * rows * cols;
  return { dtype, rows, cols, data: isSingle(dtype) ? new Float32Array(length) : new Float64Array(length) };
}

export function identity(dtype: DataType, rows: number, cols = rows): Dense {
  const a = zeros(dtype, rows, cols);
  for (let i = 0; i < Math.min(rows, cols); i++) a.data[widthOf(dtype) * i * (rows + 1)] = 1;
  return a;
}

/** A in a type that holds it. */
export function widen(a: Dense, dtype: DataType): Dense {
  if (a.dtype === dtype) return a;
  const wide = zeros(dtype, a.rows, a.cols);
  const step = widthOf(dtype) / widthOf(a.dtype);
  for (let i = 0; i < a.data.length; i++) wide.data[step * i] = a.data[i];
  return wide;
}

export function inCommonType(a: Dense, b: Dense): [Dense, Dense] {
  const dtype = promote(a.dtype, b.dtype);
  return [widen(a, dtype), widen(b, dtype)];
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

export function adjoint({ dtype, rows, cols, data }: Dense): Dense {
  const result = zeros(dtype, cols, rows);
  const width = widthOf(dtype);
  for (let j = 0; j < cols; j++) {
    for (let i = 0; i < rows; i++) {
      const from = width * (i + j * rows);
      const to = width * (j + i * cols);
      result.data[to] = data[from];
      // Unlike a negation, this makes no -0.
      if (width === 2) result.data[to + 1] = 0 - data[from + 1];
    }
  }
  return result;
}

/** A copy of the first rows of A, with zeros under the diagonal. */
export function upperTriangle(a: Dense, rows = a.rows): Dense {
  const r = block(a, 0, 0, rows, a.cols);
  for (let j = 0; j < Math.min(rows, a.cols); j++) columns(r, j).data.fill(0, widthOf(a.dtype) * (j + 1));
  return r;
}

export function scaleByPowerOfTwo({ data }: Dense, k: number): void {
  if (k !== 0) for (let i = 0; i < data.length; i++) data[i] = timesPowerOfTwo(data[i], k);
}

/** Divides A by the 2^k that brings it to unit size, and returns k. */
export function normalize(a: Dense): number {
  let largest = 0;
  for (let i = 0; i < a.data.length; i++) largest = Math.max(largest, Math.abs(a.data[i]));
  const k = largest === 0 ? 0 : exponent(largest);
  scaleByPowerOfTwo(a, -k);
  return k;
}

/** The position in the data of the first NaN or infinity, or -1. */
export function firstNonFinite({ data }: Dense): number {
  for (let i = 0; i < data.length; i++) if (!Number.isFinite(data[i])) return i;
  return -1;
}
