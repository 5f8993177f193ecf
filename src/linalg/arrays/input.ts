/** Checks a user's array and copies it into a dense matrix. */
import type { Reals } from '../../core/precision';
import { describe } from '../../runtime/describe';
import type { Complex } from '../../types';
import { type Dense, TILE, entry, firstNonFinite, isComplex, isSingle, promote, widthOf, zeros } from './dense';
import { choice } from './arguments';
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
  /** A faster way than `at`, for typed storage: its numbers, and where the elements lie among them. */
  typed?: { parts: Reals; offset: number; down: number; across: number };
}

const isObject = (x: unknown): x is object => typeof x === 'object' && x !== null;
const isSequence = (x: unknown): x is Sequence =>
  isObject(x) && Number.isInteger((x as Sequence).length) && !isNDArray(x);
const isNDArray = (x: unknown): x is NDArrayLike => isObject(x) && 'shape' in x && 'data' in x;
const isComplexNumber = (x: unknown): x is Complex =>
  isObject(x) && typeof (x as Complex).re === 'number' && typeof (x as Complex).im === 'number';
const elementOf = (x: Sequence, i: number): unknown => (typeof x.get === 'function' ? x.get(i) : x[i]);

/** The type of a typed array or one of stdlib's complex arrays, also from another realm. */
function storageType(x: Sequence): DataType | undefined {
  const tag = (x as Partial<Reals>)[Symbol.toStringTag];
  if (tag === 'Float32Array') return 'float32';
  if (tag === 'Float64Array') return 'float64';
  if (typeof x.get !== 'function' || !('buffer' in x)) return undefined;
  // stdlib's real arrays of a fixed byte order look the same from outside, but for their elements and their name.
  const isReal = x.length > 0 ? typeof x.get(0) === 'number' : /^Float/.test(x.constructor?.name);
  if (isReal) return undefined;
  return x.BYTES_PER_ELEMENT === 8 ? 'complex64' : x.BYTES_PER_ELEMENT === 16 ? 'complex128' : undefined;
}

function partsOf(data: Sequence, dtype: DataType): Reals {
  const Parts = isSingle(dtype) ? Float32Array : Float64Array;
  const { buffer, byteOffset, byteLength } = data as Reals;
  return data.constructor === Parts
    ? (data as Reals)
    : new Parts(buffer as ArrayBuffer, byteOffset, byteLength / Parts.BYTES_PER_ELEMENT);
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

/** Those of compact data in an order. */
function stridesOf(name: string, { order }: NDArrayLike, shape: number[], length: number): number[] {
  const size = shape.reduce((product, extent) => product * extent, 1);
  if (size !== length)
    throw new RangeError(`${name} has shape [${shape.join(', ')}], which does not fit its ${length} elements of data`);
  if (shape.length !== 2) return shape.map(() => 1);
  return choice(`${name}.order`, order, ['row-major', 'column-major']) === 'row-major' ? [shape[1], 1] : [1, shape[0]];
}

function ndarraySource(name: string, x: NDArrayLike): Source {
  const data = x.data as Sequence;
  if (!isSequence(data) || !isSequence(x.shape))
    throw new TypeError(`the data and the shape of ${name} must be arrays`);
  const [declared, stored] = [String(x.dtype), storageType(data)];
  const isKnown = /^(float32|complex64|complex128)$/.test(declared);
  const dtype = isKnown ? (declared as DataType) : x.dtype === undefined ? (stored ?? 'float64') : 'float64';
  const isInterleaved = isComplex(dtype) && data.length > 0 && typeof elementOf(data, 0) === 'number';
  const length = isInterleaved ? Math.floor(data.length / 2) : data.length;

  const shape = Array.from(x.shape);
  const strides = x.strides ? Array.from(x.strides) : stridesOf(name, x, shape, length);
  const offset = x.offset ?? shape.reduce((sum, size, axis) => sum - Math.min(0, (size - 1) * strides[axis]), 0);
  checkLayout(name, shape, strides, offset, length);
  const [down, across = 0] = strides;
  function at(i: number, j: number): unknown {
    const k = offset + i * down + j * across;
    return isInterleaved ? { re: elementOf(data, 2 * k), im: elementOf(data, 2 * k + 1) } : elementOf(data, k);
  }
  const isTyped = stored === (isInterleaved ? (isSingle(dtype) ? 'float32' : 'float64') : dtype);
  return { shape, dtype, at, typed: isTyped ? { parts: partsOf(data, dtype), offset, down, across } : undefined };
}

function copyTyped(
  { parts, offset, down, across }: NonNullable<Source['typed']>,
  { dtype, rows, cols, data }: Dense,
): void {
  const width = widthOf(dtype);
  if (down === 1 && (across === rows || cols === 1))
    return data.set(parts.subarray(width * offset, width * offset + data.length));
  for (let top = 0; top < rows; top += TILE) {
    const bottom = Math.min(top + TILE, rows);
    for (let j = 0; j < cols; j++) {
      for (
        let i = top, from = width * (offset + i * down + j * across), to = width * (i + j * rows);
        i < bottom;
        i++, from += width * down
      ) {
        data[to++] = parts[from];
        if (width === 2) data[to++] = parts[from + 1];
      }
    }
  }
}

/** A row that is an ndarray, as a sequence. */
function rowOf(name: string, row: unknown): unknown {
  if (!isNDArray(row)) return row;
  const vector = read(name, row, [1]);
  return isComplex(vector.dtype)
    ? Object.assign(
        Array.from({ length: vector.rows }, (_, i) => entry(vector, i)),
        { dtype: vector.dtype },
      )
    : vector.data;
}

function nestedSource(name: string, x: Sequence): Source {
  const rows = Array.from({ length: x.length }, (_, i) => rowOf(`row ${i} of ${name}`, elementOf(x, i)));
  const cols = (rows[0] as Sequence).length;
  let dtype: DataType = 'float32';
  for (const [i, row] of rows.entries()) {
    if (!isSequence(row)) throw new TypeError(`row ${i} of ${name} is ${describe(row)}, must be an array`);
    if (row.length !== cols) {
      throw new RangeError(`${name} is ragged: row ${i} has length ${row.length}, but row 0 has length ${cols}`);
    }
    dtype = promote(
      dtype,
      (isNDArray(elementOf(x, i)) && (row as { dtype?: DataType }).dtype) || (storageType(row) ?? 'float64'),
    );
  }
  return { shape: [rows.length, cols], dtype, at: (i, j) => elementOf(rows[i] as Sequence, j) };
}

function sourceOf(name: string, x: unknown, dimensions: number[]): Source {
  if (isNDArray(x)) return ndarraySource(name, x);
  if (!isSequence(x)) throw new TypeError(`${name} is ${describe(x)}, must be an ndarray or an array`);
  if (x.length > 0 && (isSequence(elementOf(x, 0)) || isNDArray(elementOf(x, 0)))) return nestedSource(name, x);
  // [] is also a matrix without rows.
  const shape = x.length === 0 && !dimensions.includes(1) ? [0, 0] : [x.length];
  const dtype = storageType(x);
  const typed = dtype && { parts: partsOf(x, dtype), offset: 0, down: 1, across: 0 };
  return { shape, dtype: dtype ?? 'float64', at: (i) => elementOf(x, i), typed };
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

/**
 * The data of a compact column-major array of the commonest type, as they are; undefined for any other input. Small calls
 * would otherwise spend most of their time on finding that out.
 */
function asItLies(x: unknown): Operand | undefined {
  if (!isObject(x)) return undefined;
  const { dtype, data, shape, strides, offset } = x as NDArrayLike;
  if (
    dtype !== 'float64' ||
    !(data instanceof Float64Array) ||
    Object.getPrototypeOf(data) !== Float64Array.prototype ||
    offset !== 0 ||
    !shape ||
    strides?.[0] !== 1
  )
    return undefined;
  const isVector = shape.length === 1;
  const [rows, cols] = [shape[0], isVector ? 1 : shape[1]];
  const isCompact =
    (isVector || (shape.length === 2 && strides[1] === rows)) && (rows | 0) === rows && (cols | 0) === cols && rows > 0;
  return isCompact && rows * cols === data.length ? { dtype, rows, cols, data, isVector } : undefined;
}

function copied(name: string, x: unknown, dimensions: number[]): Operand {
  const source = sourceOf(name, x, dimensions);
  const { shape, typed } = source;
  if (!dimensions.includes(shape.length)) {
    const wanted = dimensions.map((count) => (count === 1 ? 'a vector' : 'a matrix')).join(' or ');
    throw new RangeError(`${name} has shape [${shape.join(', ')}], must be ${wanted}`);
  }
  const isVector = shape.length === 1;
  let a = zeros(source.dtype, shape[0], shape[1]);
  if (!typed) a = gather(source, a, (i, j) => placeOf(name, isVector, i, j));
  else if (a.data.length > 0) copyTyped(typed, a);
  return { dtype: a.dtype, rows: a.rows, cols: a.cols, data: a.data, isVector };
}

function placeOf(name: string, isVector: boolean, i: number, j: number): string {
  return isVector ? `${name}[${i}]` : `${name}[${i}, ${j}]`;
}

/** With `borrows` the data may be the user's own, and must not be changed. */
function read(name: string, x: unknown, dimensions: number[], borrows = false): Operand {
  let a = asItLies(x);
  if (!a || !dimensions.includes(a.isVector ? 1 : 2)) a = copied(name, x, dimensions);
  else if (!borrows) a.data = a.data.slice();
  const bad = firstNonFinite(a);
  if (bad < 0) return a;
  const element = Math.floor(bad / widthOf(a.dtype));
  const part = isComplex(a.dtype) ? (bad % 2 === 0 ? '.re' : '.im') : '';
  throw new RangeError(
    `${placeOf(name, a.isVector, element % a.rows, Math.floor(element / a.rows))}${part} is ${a.data[bad]}, must be finite`,
  );
}

const MATRIX = [2];
const EITHER = [1, 2];

export const readVector = (name: string, x: unknown): Operand => read(name, x, [1]);
export const readMatrix = (name: string, x: unknown): Operand => read(name, x, MATRIX);
export const readVectorOrMatrix = (name: string, x: unknown): Operand => read(name, x, EITHER);
/** A vector or a matrix that is only read, and so need not be a copy. */
export const borrow = (name: string, x: unknown): Operand => read(name, x, EITHER, true);
/** The same, but it may hold NaN and infinities. */
export const borrowUnchecked = (name: string, x: unknown): Operand => asItLies(x) ?? copied(name, x, EITHER);

export function shapeOf({ isVector, rows, cols }: Operand): string {
  return isVector ? `[${rows}]` : `[${rows}, ${cols}]`;
}

export const borrowSquare = (name: string, x: unknown): Operand => readSquare(name, x, true);

export function readSquare(name: string, x: unknown, borrows = false): Operand {
  const a = read(name, x, MATRIX, borrows);
  if (a.rows !== a.cols) throw new RangeError(`${name} has shape ${shapeOf(a)}, must be square`);
  return a;
}

/** `what` is the subject of "must agree". */
export function expectAgreement(agree: boolean, what: string, operands: Record<string, Operand>): void {
  if (agree) return;
  const shapes = Object.entries(operands).map(([name, a]) => `${name} has shape ${shapeOf(a)}`);
  throw new RangeError(`${shapes.join(' and ')}: ${what} must agree`);
}

/** A square matrix of the order of A. */
export function readLike(name: string, x: unknown, a: Operand): Operand {
  const b = readSquare(name, x);
  expectAgreement(a.rows === b.rows, 'the orders', { A: a, [name]: b });
  return b;
}

/** The right-hand sides of a system with the rows of A. */
export function readSides(x: unknown, a: Operand): Operand {
  const b = readVectorOrMatrix('B', x);
  if (a.rows !== b.rows) expectAgreement(false, 'the numbers of rows', { A: a, B: b });
  return b;
}

export function readScalar(name: string, x: unknown): Complex | number {
  if (typeof x !== 'number' && !isComplexNumber(x))
    throw new TypeError(`${name} is ${describe(x)}, must be a number or { re, im }`);
  const bad = (typeof x === 'number' ? [x] : [x.re, x.im]).find((part) => !Number.isFinite(part));
  if (bad !== undefined)
    throw new RangeError(`${name} ${typeof x === 'number' ? 'is' : 'holds'} ${bad}, must be finite`);
  return x;
}
