/**
 * Turns a caller's arrays into views, and stores them back. `staged` views are copies on the heap; `borrowed` views are
 * the caller's own typed array, and `copied` views are typed copies of a plain one.
 */
import { REAL_BYTES, type Reals } from '../core/precision';
import { type Scalar, WIDTH } from '../core/scalar';
import { scratchMatrix, scratchVector } from '../core/scratch';
import { Matrix, Vector } from '../core/views';
import type { Numbers } from '../runtime/array-checks';
import type { Label } from '../runtime/refusal';
import { bufferOf, byteOffsetOf } from '../runtime/typed';
import { ARBITRARY, type Contents, EVERYTHING, LOADED, MARKED, type Selection, UNWRITTEN } from './selection';
import { NO_STORAGE, copyReals, fillWords, load, newReals, store } from './transfer';

export function unusedMatrix(rows: number, cols: number): Matrix {
  return new Matrix(NO_STORAGE, 0, rows, cols, WIDTH, 0, false);
}

export function unusedVector(length: number): Vector {
  return new Vector(NO_STORAGE, 0, length, WIDTH, false);
}

export function stagedMatrix(
  array: Numbers,
  rows: number,
  cols: number,
  ld: number,
  as: Contents,
  label: Label,
): Matrix {
  const a = scratchMatrix(rows, cols);
  if (as === LOADED && isOnePiece(a, array, ld)) copyReals(array, 0, a.data, a.offset, a.colStride * cols);
  else if (as !== ARBITRARY) filled(a, array, 0, WIDTH, ld * WIDTH, as, label);
  return a;
}

/** The usual case of a small call, which would notice the general way. */
function isOnePiece({ rows, colStride }: Matrix, array: Numbers, ld: number): array is Reals {
  return ld === rows && colStride === rows * WIDTH && !Array.isArray(array);
}

export function borrowedMatrix(array: Reals, rows: number, cols: number, ld: number): Matrix {
  return new Matrix(array, 0, rows, cols, WIDTH, ld * WIDTH, false);
}

/** Whether the first so many elements of one array lie outside those of another. */
export function lieApart(x: Reals, xSpan: number, y: Reals, ySpan: number): boolean {
  if (bufferOf(x) !== bufferOf(y)) return true;
  const distance = (byteOffsetOf(y) - byteOffsetOf(x)) / (WIDTH * REAL_BYTES);
  return distance >= xSpan || -distance >= ySpan;
}

export function copiedMatrix(
  array: number[],
  rows: number,
  cols: number,
  ld: number,
  as: Contents,
  label: Label,
): Matrix {
  const copy = new Matrix<Scalar>(newReals(rows * cols * WIDTH), 0, rows, cols, WIDTH, rows * WIDTH, false);
  return filled(copy, array, 0, WIDTH, ld * WIDTH, as, label);
}

export function stagedVector(array: Numbers, length: number, inc: number, as: Contents, label: Label): Vector {
  const { data, offset } = scratchVector(length);
  return filledVector(data, offset, array, length, inc, as, label);
}

export function borrowedVector(array: Reals, length: number, inc: number): Vector {
  return new Vector(array, inc < 0 ? firstElement(length, inc) : 0, length, inc * WIDTH, false);
}

export function copiedVector(array: number[], length: number, inc: number, as: Contents, label: Label): Vector {
  return filledVector(newReals(length * WIDTH), 0, array, length, inc, as, label);
}

export function storeMatrix(a: Matrix, array: Numbers, ld: number, what: Selection): void {
  if (what === EVERYTHING && isOnePiece(a, array, ld)) copyReals(a.data, a.offset, array, 0, a.colStride * a.cols);
  else store(a, array, 0, WIDTH, ld * WIDTH, what);
}

export function storeVector(x: Vector, array: Numbers, inc: number, what: Selection): void {
  store(distinctElements(x), array, firstElement(x.length, inc), inc * WIDTH, 0, what);
}

/** With a negative increment, Fortran runs from the far end of the array to its start. */
function firstElement(length: number, inc: number): number {
  return inc < 0 ? (length - 1) * -inc * WIDTH : 0;
}

function filledVector(
  data: Reals,
  offset: number,
  array: Numbers,
  length: number,
  inc: number,
  as: Contents,
  label: Label,
): Vector {
  const x = new Vector<Scalar>(data, offset, length, inc === 0 ? 0 : WIDTH, false);
  filled(distinctElements(x), array, firstElement(length, inc), inc * WIDTH, 0, as, label);
  return x;
}

function distinctElements(x: Vector): Matrix {
  return new Matrix(x.data, x.offset, x.stride === 0 ? 1 : x.length, 1, WIDTH, 0, false);
}

function filled(
  copy: Matrix,
  array: Numbers,
  start: number,
  rowStep: number,
  colStep: number,
  as: Contents,
  label: Label,
): Matrix {
  if (as === LOADED) load(array, start, rowStep, colStep, copy, label);
  else if (as === MARKED) fillWords(copy, UNWRITTEN);
  return copy;
}
