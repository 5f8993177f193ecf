/** Checks a user's array and copies it into a dense matrix. */
import dcopy from '@stdlib/blas/base/dcopy/lib/ndarray.js';
import scopy from '@stdlib/blas/base/scopy/lib/ndarray.js';
import type { Reals } from '../core/precision';
import { describe } from '../runtime/describe';
import type { Complex } from '../types';
import { type Dense, firstNonFinite, isComplex, isSingle, promote, widthOf, zeros } from './dense';
import type { DataType, NDArrayLike } from './types';

/** A vector is held as a column. */
export interface Operand extends Dense {
  isVector: boolean;
}

interface Sequence extends ArrayLike<unknown> {
  get?(index: number): unknown;
  BYTES_PER_ELEMENT?: number;
}

/** An input of any kind, with one or two dimensions. */
interface Source {
  shape: number[];
  /** The type that it declares. Complex elements widen a real one. */
  dtype: DataType;
  at(i: number, j: number): unknown;
  /** A faster way than `at`, for typed storage. */
  copyTo?(target: Dense): void;
}

const isObject = (x: unknown): x is object => typeof x === 'object' && x !== null;
const isSequence = (x: unknown): x is Sequence =>
  isObject(x) && Number.isInteger((x as Sequence).length) && !isNDArray(x);
const isNDArray = (x: unknown): x is NDArrayLike => isObject(x) && 'shape' in x && 'strides' in x && 'data' in x;
const isComplexNumber = (x: unknown): x is Complex =>
  isObject(x) && typeof (x as Complex).re === 'number' && typeof (x as Complex).im === 'number';
const elementOf = (x: Sequence, i: number): unknown => (typeof x.get === 'function' ? x.get(i) : x[i]);

/** The type of a typed array or one of stdlib's complex arrays, also from another realm. */
function storageType(x: Sequence): DataType | undefined {
  const tag = (x as Partial<Reals>)[Symbol.toStringTag];
  if (tag === 'Float32Array') return 'float32';
  if (tag === 'Float64Array') return 'float64';
  if (typeof x.get !== 'function' || !('buffer' in x)) return undefined;
  return x.BYTES_PER_ELEMENT === 8 ? 'complex64' : x.BYTES_PER_ELEMENT === 16 ? 'complex128' : undefined;
}

function partsOf(data: Sequence, dtype: DataType): Reals {
  const { buffer, byteOffset, length } = data as Reals;
  const Parts = isSingle(dtype) ? Float32Array : Float64Array;
  return new Parts(buffer as ArrayBuffer, byteOffset, widthOf(dtype) * length);
}

function checkLayout(name: string, shape: number[], strides: number[], offset: number, length: number): void {
  const reaches = shape.map((size, axis) => (size - 1) * strides[axis]);
  const first = reaches.reduce((sum, reach) => sum + Math.min(reach, 0), offset);
  const last = reaches.reduce((sum, reach) => sum + Math.max(reach, 0), offset);
  const fits = shape.includes(0) || (first >= 0 && last < length);
  if (fits && [...shape, ...strides, offset].every(Number.isInteger) && shape.every((size) => size >= 0)) return;
  const layout = `shape [${shape.join(', ')}], strides [${strides.join(', ')}] and offset ${offset}`;
  throw new RangeError(`${name} has ${layout}, which do not fit its ${length} elements of data`);
}

function ndarraySource(name: string, x: NDArrayLike): Source {
  const [shape, strides] = [Array.from(x.shape), Array.from(x.strides)];
  const { offset } = x;
  const data = x.data as Sequence;
  checkLayout(name, shape, strides, offset, data.length);
  const [down, across = 0] = strides;
  const declared = String(x.dtype);
  const dtype = /^(float32|complex64|complex128)$/.test(declared) ? (declared as DataType) : 'float64';

  function copyTo({ rows, cols, data: target }: Dense): void {
    const [parts, width, copy] = [partsOf(data, dtype), widthOf(dtype), isSingle(dtype) ? scopy : dcopy];
    for (let j = 0; j < cols; j++) {
      for (let part = 0; part < width; part++) {
        copy(rows, parts, width * down, width * (offset + j * across) + part, target, width, width * j * rows + part);
      }
    }
  }
  const at = (i: number, j: number): unknown => elementOf(data, offset + i * down + j * across);
  return { shape, dtype, at, copyTo: storageType(data) === dtype ? copyTo : undefined };
}

function nestedSource(name: string, x: Sequence): Source {
  const rows = Array.from({ length: x.length }, (_, i) => elementOf(x, i));
  const cols = (rows[0] as Sequence).length;
  let dtype: DataType = 'float32';
  for (const [i, row] of rows.entries()) {
    if (!isSequence(row)) throw new TypeError(`row ${i} of ${name} is ${describe(row)}, must be an array`);
    if (row.length !== cols) {
      throw new RangeError(`${name} is ragged: row ${i} has length ${row.length}, but row 0 has length ${cols}`);
    }
    dtype = promote(dtype, storageType(row) ?? 'float64');
  }
  return { shape: [rows.length, cols], dtype, at: (i, j) => elementOf(rows[i] as Sequence, j) };
}

function sourceOf(name: string, x: unknown, dimensions: number[]): Source {
  if (isNDArray(x)) return ndarraySource(name, x);
  if (!isSequence(x)) throw new TypeError(`${name} is ${describe(x)}, must be an ndarray or an array`);
  if (x.length > 0 && isSequence(elementOf(x, 0))) return nestedSource(name, x);
  // [] is also a matrix without rows.
  const shape = x.length === 0 && !dimensions.includes(1) ? [0, 0] : [x.length];
  return { shape, dtype: storageType(x) ?? 'float64', at: (i) => elementOf(x, i) };
}

/** Copies element by element. The first complex one in a real type starts it again. */
function gather(source: Source, target: Dense, place: (i: number, j: number) => string): Dense {
  const { dtype, rows, cols, data } = target;
  const width = widthOf(dtype);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) {
      const x = source.at(i, j);
      const to = width * (i + j * rows);
      if (typeof x === 'number') {
        data[to] = x;
      } else if (!isComplexNumber(x)) {
        throw new TypeError(`${place(i, j)} is ${describe(x)}, must be a number or { re, im }`);
      } else if (isComplex(dtype)) {
        data[to] = x.re;
        data[to + 1] = x.im;
      } else {
        return gather(source, zeros(promote(dtype, 'complex64'), rows, cols), place);
      }
    }
  }
  return target;
}

function read(name: string, x: unknown, dimensions: number[]): Operand {
  const source = sourceOf(name, x, dimensions);
  const { shape } = source;
  if (!dimensions.includes(shape.length)) {
    const wanted = dimensions.map((count) => (count === 1 ? 'a vector' : 'a matrix')).join(' or ');
    throw new RangeError(`${name} has shape [${shape.join(', ')}], must be ${wanted}`);
  }
  const isVector = shape.length === 1;
  const place = (i: number, j: number): string => (isVector ? `${name}[${i}]` : `${name}[${i}, ${j}]`);

  let a = zeros(source.dtype, shape[0], shape[1]);
  if (!source.copyTo) a = gather(source, a, place);
  else if (a.data.length > 0) source.copyTo(a);

  const bad = firstNonFinite(a);
  if (bad >= 0) {
    const element = Math.floor(bad / widthOf(a.dtype));
    const part = isComplex(a.dtype) ? (bad % 2 === 0 ? '.re' : '.im') : '';
    throw new RangeError(
      `${place(element % a.rows, Math.floor(element / a.rows))}${part} is ${a.data[bad]}, must be finite`,
    );
  }
  return { ...a, isVector };
}

export const readVector = (name: string, x: unknown): Operand => read(name, x, [1]);
export const readMatrix = (name: string, x: unknown): Operand => read(name, x, [2]);
export const readVectorOrMatrix = (name: string, x: unknown): Operand => read(name, x, [1, 2]);

export function shapeOf({ isVector, rows, cols }: Operand): string {
  return isVector ? `[${rows}]` : `[${rows}, ${cols}]`;
}
