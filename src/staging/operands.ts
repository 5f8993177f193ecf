/**
 * Turns a caller's arrays into views, and stores them back. `staged` views are copies on the heap; `borrowed` views are
 * the caller's own typed array, and `copied` views are typed copies of a plain one.
 */
import { REAL_BYTES, type Reals } from '../core/precision';
import { type Scalar, WIDTH } from '../core/scalar';
import { scratchMatrix, scratchVector } from '../core/scratch';
import { Matrix, Vector } from '../core/views';
import { copyReals } from '../kernels/copy';
import type { Numbers } from '../runtime/array-checks';
import type { Label } from '../runtime/refusal';
import { bufferOf, byteOffsetOf } from '../runtime/typed';
import { ARBITRARY, type Contents, EVERYTHING, LOADED, MARKED, type Selection, UNWRITTEN } from './selection';
import { NO_STORAGE, fillWords, isOneRun, load, loadLast, newReals, store, storeRun } from './transfer';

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
  if (as === LOADED && isOnePiece(a, array, ld)) loadLast(array, a.offset, a.colStride * cols);
  else if (as !== ARBITRARY) filled(a, array, 0, WIDTH, ld * WIDTH, as, label);
  return a;
}

/** Whether a typed array and its copy are one run: the usual case, in which a small call would notice the general way. */
export function isOnePiece(a: Matrix, array: Numbers, ld: number): array is Reals {
  return isOneRun(a, WIDTH, ld * WIDTH) && !Array.isArray(array);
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
  const x = scratchVector(length);
  if (inc !== 1 || Array.isArray(array)) return filledVector(x.data, x.offset, array, length, inc, as, label);
  if (as === LOADED) loadLast(array as Reals, x.offset, length * WIDTH);
  else if (as === MARKED) fillWords(x.asColumn(), UNWRITTEN);
  return x;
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
  storeRun(x.data, x.offset, array, firstElement(x.length, inc), inc * WIDTH, distinctElements(x), what);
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
  filled(x.slice(0, distinctElements(x)).asColumn(), array, firstElement(length, inc), inc * WIDTH, 0, as, label);
  return x;
}

function distinctElements(x: Vector): number {
  return x.stride === 0 ? 1 : x.length;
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
