/**
 * Takes a routine of level 1 or 2 to the SIMD kernels: to the arena that its arrays lie in, or else, with a matrix of
 * medium size, to the heap. The matrix is the resident, and is copied only in that case; its vectors are guests.
 */
import { REAL_BYTES, type Reals } from '../core/precision';
import { type Scalar, WIDTH } from '../core/scalar';
import { allocateReals, heapReals } from '../core/scratch';
import { Matrix, Vector } from '../core/views';
import { assembly as band } from '../kernels/assembly/band.wasm';
import { assembly as copies } from '../kernels/assembly/copy.wasm';
import { assembly as hermitian } from '../kernels/assembly/hermitian.wasm';
import { assembly as matrixVector } from '../kernels/assembly/matrix-vector.wasm';
import { assembly as vector } from '../kernels/assembly/vector.wasm';
import { copyReals } from '../kernels/copy';
import { arenas } from '../runtime/arena';
import { hasFma } from '../runtime/engine';
import { BASE, UNCOMPILED, close, heap, leave, open, recover, visit } from '../runtime/heap';
import { simd } from '../runtime/link';
import { settings } from '../runtime/settings';
import { bufferOf, byteOffsetOf } from '../runtime/typed';
import { borrowedVector, storeVector } from './operands';
import { EVERYTHING } from './selection';
import { loadRun, mayRewrite } from './transfer';

/** Vectors that start closer than this may overlap within one step of a kernel, which would not take them in order. */
const STEP_BYTES = 64;
/** The work that repays a copy, counted in elements, with a column as so many more. */
const WORTH_A_COPY = 1024;
const PER_COLUMN = 16;
/** A larger copy would not stay in the cache. */
const MOST_COPIED = 524288 / (REAL_BYTES * WIDTH);

/** Where the copy of the resident lies, and where that of the next guest goes, in reals. */
let residentAt = 0;
let spare = 0;

/** Starts a visit if x lies in an arena, y does too, and copies of so many elements fit there. */
export function enterArena(copied: number, x: Reals, y = x): boolean {
  const buffer = bufferOf(x);
  const region = arenas.regions.get(buffer);
  if (!region || settings.backend === 'js' || BASE + copied * WIDTH * REAL_BYTES > region.spareEnd) return false;
  if (y !== x) {
    const distance = Math.abs(byteOffsetOf(x) - byteOffsetOf(y));
    if (bufferOf(y) !== buffer || (distance > 0 && distance < STEP_BYTES)) return false;
  }
  const fma = settings.fma && hasFma();
  if (fma !== region.fma) region.instances.clear();
  region.fma = fma;
  spare = BASE / REAL_BYTES;
  visit(region);
  return true;
}

/** Opens the heap and copies the `span` elements of A from its first to its last, if that pays. */
export function enterHeap(
  routine: string,
  a: Reals,
  isOutput: boolean,
  rows: number,
  cols: number,
  span: number,
  guests: number,
): boolean {
  if ((rows * WIDTH + PER_COLUMN) * cols < WORTH_A_COPY || span + guests > MOST_COPIED || span > 3 * rows * cols)
    return false;
  if (settings.backend === 'js' || (isOutput && !mayRewrite(a))) return false;
  let isOpen = false;
  try {
    open(routine, (span + guests) * WIDTH * REAL_BYTES);
    isOpen = heap.simd;
  } finally {
    if (!isOpen) close();
  }
  if (!isOpen) return false;
  residentAt = allocateReals(span * WIDTH);
  spare = allocateReals(guests * WIDTH);
  copyReals(a, 0, heapReals(), residentAt, span * WIDTH);
  return true;
}

/** In an arena, a routine of level 2 cannot turn back to JavaScript once the first of its kernels has written. */
export function linkLevel2(): void {
  if (heap.region === null || heap.region.instances.has(hermitian)) return;
  simd(vector);
  simd(copies);
  simd(matrixVector);
  simd(band);
  simd(hermitian);
}

/** After a kernel has not compiled, the call goes on in JavaScript. Any other error is passed on. */
export function giveUp(error: unknown): void {
  if (heap.region !== null && error === UNCOMPILED) arenas.regions.delete(heap.region.buffer);
  else recover(error);
}

export function depart(): void {
  if (heap.region === null) close();
  else leave();
}

function offsetOf(array: Reals): number {
  return heap.region === null ? residentAt : (byteOffsetOf(array) / REAL_BYTES) | 0;
}

export function residentMatrix(array: Reals, rows: number, cols: number, ld: number): Matrix {
  return new Matrix(heapReals(), offsetOf(array), rows, cols, WIDTH, ld * WIDTH, false);
}

export function residentVector(array: Reals, length: number, inc: number): Vector {
  const { offset, stride } = borrowedVector(array, length, inc);
  return new Vector(heapReals(), offsetOf(array) + offset, length, stride, false);
}

export function returnResident(array: Reals, span: number): void {
  if (heap.region === null) copyReals(heapReals(), residentAt, array, 0, span * WIDTH);
}

/** The elements of a guest that have to be copied to a buffer. */
export function toCopy(buffer: ArrayBuffer, array: Reals, length: number, inc: number): number {
  return inc === 1 && bufferOf(array) === buffer ? 0 : length;
}

function isAtHome(array: Reals, inc: number): boolean {
  return heap.region !== null && toCopy(heap.region.buffer, array, 1, inc) === 0;
}

export function guestVector(array: Reals, length: number, inc: number): Vector {
  if (isAtHome(array, inc)) return residentVector(array, length, inc);
  const copy = new Vector<Scalar>(heapReals(), spare, length, WIDTH, false);
  spare += length * WIDTH;
  const { offset, stride } = borrowedVector(array, length, inc);
  loadRun(array, offset, stride, copy.data, copy.offset, length, '');
  return copy;
}

export function returnGuest(x: Vector, array: Reals, inc: number): void {
  if (!isAtHome(array, inc)) storeVector(x, array, inc, EVERYTHING);
}
