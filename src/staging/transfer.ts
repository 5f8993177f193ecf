/**
 * Copies between a caller's array and a compact view. The caller's element (i, j) starts at
 * `start + i * rowStep + j * colStep`, in reals. Plain and typed arrays have loops of their own, to stay monomorphic.
 */
import { REAL_BYTES, type Reals, SINGLE, rounded } from '../core/precision';
import { COMPLEX, WIDTH } from '../core/scalar';
import { heapReals } from '../core/scratch';
import { SHORT_LOOP } from '../core/tuning';
import type { Matrix } from '../core/views';
import { type Kernels, assembly } from '../kernels/assembly/copy.wasm';
import { WHOLE_COPY, copyReals, copyRun, set } from '../kernels/copy';
import { onSimd, simd } from '../kernels/simd';
import { type Numbers, element } from '../runtime/array-checks';
import { hasRoom, heap } from '../runtime/heap';
import type { Label } from '../runtime/refusal';
import { bufferOf } from '../runtime/typed';
import { CHANGED, EVERYTHING, type Selection, UNWRITTEN, WRITTEN } from './selection';

/** So many reals too many cost less to copy than to cut off. */
const SURPLUS = 128;
/** Up to so many rows are copied one by one, instead of their short columns. */
const FEW_ROWS = 2;

export function newReals(count: number): Reals {
  return SINGLE ? new Float32Array(count) : new Float64Array(count);
}

export const NO_STORAGE = newReals(0);

/** Copies the first reals of an array into the scratch that was allocated last. */
export function loadLast(from: Reals, target: number, count: number): void {
  const isAboutAll = count >= WHOLE_COPY && from.length <= count + SURPLUS && hasRoom(SURPLUS * REAL_BYTES);
  if (isAboutAll) set.call(heapReals(), from, target);
  else copyReals(from, 0, heapReals(), target, count);
}

export function load(from: Numbers, start: number, rowStep: number, colStep: number, to: Matrix, label: Label): void {
  const { data, offset, rows, cols, colStride } = to;
  if (isOneRun(to, rowStep, colStep)) return loadRun(from, start, WIDTH, data, offset, rows * cols, label);
  if (rows <= FEW_ROWS && cols > rows && !Array.isArray(from)) {
    for (let i = 0; i < rows; i++)
      copyRun(cols, from as Reals, start + i * rowStep, colStep, 1, data, to.at(i, 0), colStride);
    return;
  }
  for (let j = 0; j < cols; j++) loadRun(from, start + j * colStep, rowStep, data, offset + j * colStride, rows, label);
}

export function store(
  from: Matrix,
  to: Numbers,
  start: number,
  rowStep: number,
  colStep: number,
  what: Selection,
): void {
  const { data, offset, rows, cols, colStride } = from;
  if (isOneRun(from, rowStep, colStep)) return storeRun(data, offset, to, start, WIDTH, rows * cols, what);
  if (rows <= FEW_ROWS && cols > rows && what === EVERYTHING && !Array.isArray(to)) {
    for (let i = 0; i < rows; i++)
      copyRun(cols, data, from.at(i, 0), colStride, 1, to as Reals, start + i * rowStep, colStep);
    return;
  }
  for (let j = 0; j < cols; j++) storeRun(data, offset + j * colStride, to, start + j * colStep, rowStep, rows, what);
}

/** Whether the columns follow one another without a gap, on both sides. */
export function isOneRun({ rows, colStride }: Matrix, rowStep: number, colStep: number): boolean {
  return rowStep === WIDTH && colStep === rows * WIDTH && colStride === colStep;
}

export function loadRun(
  from: Numbers,
  at: number,
  step: number,
  to: Reals,
  target: number,
  n: number,
  label: Label,
): void {
  if (Array.isArray(from)) {
    for (; n > 0; n--, at += step) {
      to[target++] = element(from, at, label);
      if (COMPLEX) to[target++] = element(from, at + 1, label);
    }
  } else copyRun(n, from as Reals, at, step, 1, to, target, WIDTH);
}

export function storeRun(
  from: Reals,
  at: number,
  to: Numbers,
  target: number,
  step: number,
  n: number,
  what: Selection,
): void {
  if (Array.isArray(to)) {
    for (; n > 0; n--, at += WIDTH, target += step) {
      if (!isSelected(what, from, at, to, target)) continue;
      to[target] = from[at];
      if (COMPLEX) to[target + 1] = from[at + 1];
    }
  } else if (what === EVERYTHING) {
    copyRun(n, from, at, WIDTH, 1, to as Reals, target, step);
  } else if (what === WRITTEN && n > SHORT_LOOP && from === heapReals() && assembly.kernels !== null) {
    storeWrittenRuns(assembly.kernels, at, to as Reals, target, step, n);
  } else {
    const words = what === WRITTEN ? wordsOf(from) : heap.i32;
    for (; n > 0; n--, at += WIDTH, target += step) {
      if (what === WRITTEN ? isUnwritten(from, words, at) : what === CHANGED && isKept(from, at, to as Reals, target))
        continue;
      to[target] = from[at];
      if (COMPLEX) to[target + 1] = from[at + 1];
    }
  }
}

/** A store cannot start again, and so takes only kernels that are linked already. */
function storeWrittenRuns(kernels: Kernels, at: number, to: Reals, target: number, step: number, n: number): void {
  for (let isMarked = 0; n > 0; isMarked ^= 1) {
    const length = kernels.lengthOfRun(n, at, UNWRITTEN, isMarked);
    if (!isMarked) copyRun(length, heapReals(), at, WIDTH, 1, to, target, step);
    n -= length;
    at += length * WIDTH;
    target += length * step;
  }
}

/** Whether elements that are not ours may be written back as they were. Another thread might notice that. */
export function mayRewrite(array: Reals): boolean {
  return bufferOf(array) instanceof ArrayBuffer;
}

function isSelected(what: Selection, data: Reals, at: number, old: number[], oldAt: number): boolean {
  if (what !== CHANGED) return what === EVERYTHING || data[at] === data[at] || !isUnwritten(data, wordsOf(data), at);
  const kept = Object.is(data[at], rounded(+old[oldAt]));
  return !(kept && (!COMPLEX || Object.is(data[at + 1], rounded(+old[oldAt + 1]))));
}

function isKept(data: Reals, at: number, old: Reals, oldAt: number): boolean {
  return Object.is(data[at], old[oldAt]) && (!COMPLEX || Object.is(data[at + 1], old[oldAt + 1]));
}

function wordsOf(data: Reals): Int32Array {
  return data === (SINGLE ? heap.f32 : heap.f64) ? heap.i32 : new Int32Array(data.buffer);
}

/** Sets every word of a fresh matrix, and of the gaps between its columns. */
export function fillWords(a: Matrix, word: number): void {
  const reals = a.at(a.rows, a.cols - 1) - a.offset;
  if (reals > SHORT_LOOP && onSimd(a)) return simd(assembly).fillWords(reals, word, a.offset);
  const words = wordsOf(a.data);
  const start = (a.offset * REAL_BYTES) / 4;
  const end = (a.at(a.rows, a.cols - 1) * REAL_BYTES) / 4;
  if (end - start > WHOLE_COPY) words.fill(word, start, end);
  else for (let i = start; i < end; i++) words[i] = word;
}

function isUnwritten(data: Reals, words: Int32Array, at: number): boolean {
  return words[SINGLE ? at : 2 * at] === UNWRITTEN && data[at] !== data[at];
}
