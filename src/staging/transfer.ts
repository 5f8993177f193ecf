/**
 * Copies between a caller's array and a compact view. The caller's element (i, j) starts at
 * `start + i * rowStep + j * colStep`, in reals. Plain and typed arrays have loops of their own, to stay monomorphic.
 */
import { REAL_BYTES, type Reals, SINGLE, rounded } from '../core/precision';
import { COMPLEX, WIDTH } from '../core/scalar';
import { SHORT_LOOP } from '../core/tuning';
import type { Matrix } from '../core/views';
import { assembly } from '../kernels/assembly/copy.wasm';
import { BLOCK_COPY, copyBlock, set } from '../kernels/copy';
import { onSimd, simd } from '../kernels/simd';
import { LOW_INDEX } from '../kernels/unrolled';
import { type Numbers, element } from '../runtime/array-checks';
import type { Label } from '../runtime/refusal';
import { heap } from '../runtime/heap';
import { bufferOf } from '../runtime/typed';
import { CHANGED, EVERYTHING, type Selection, UNWRITTEN, WRITTEN } from './selection';

/** From this many reals, the engine copies a whole array faster, since that needs no subarray. */
const WHOLE_COPY = 20;

export function newReals(count: number): Reals {
  return SINGLE ? new Float32Array(count) : new Float64Array(count);
}

export const NO_STORAGE = newReals(0);

export function load(from: Numbers, start: number, rowStep: number, colStep: number, to: Matrix, label: Label): void {
  const { data, offset, rows, cols, colStride } = to;
  if (isOneRun(to, rowStep, colStep)) return loadRun(from, start, WIDTH, data, offset, rows * cols, label);
  if (rows === 1 && colStride === WIDTH) return loadRun(from, start, colStep, data, offset, cols, label);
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
  if (rows === 1 && colStride === WIDTH) return storeRun(data, offset, to, start, colStep, cols, what);
  for (let j = 0; j < cols; j++) storeRun(data, offset + j * colStride, to, start + j * colStep, rowStep, rows, what);
}

/** Whether the columns follow one another without a gap, on both sides. */
function isOneRun({ rows, colStride }: Matrix, rowStep: number, colStep: number): boolean {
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
  } else if (step === WIDTH) {
    copyReals(from as Reals, at, to, target, n * WIDTH);
  } else {
    for (; n > 0; n--, at += step) {
      to[target++] = from[at];
      if (COMPLEX) to[target++] = from[at + 1];
    }
  }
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
  } else if (step === WIDTH && (what === EVERYTHING || (what === WRITTEN && hasNoNaN(from, at, n)))) {
    copyReals(from, at, to as Reals, target, n * WIDTH);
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

function hasNoNaN(data: Reals, at: number, n: number): boolean {
  for (; n > 0; n--, at += WIDTH) if (data[at] !== data[at]) return false;
  return true;
}

/** Whether elements that are not ours may be written back as they were. Another thread might notice that. */
export function mayRewrite(array: Reals): boolean {
  return bufferOf(array) instanceof ArrayBuffer;
}

export function copyReals(from: Reals, at: number, to: Reals, target: number, count: number): void {
  if (count >= WHOLE_COPY && from.length === count) return set.call(to, from, target);
  if (count >= BLOCK_COPY || at + target > LOW_INDEX - BLOCK_COPY) return copyBlock(count, from, at, to, target);
  for (; count > 3; count -= 4, at += 4, target += 4) {
    at &= LOW_INDEX;
    target &= LOW_INDEX;
    to[target] = from[at];
    to[target + 1] = from[at + 1];
    to[target + 2] = from[at + 2];
    to[target + 3] = from[at + 3];
  }
  for (; count > 0; count--) to[target++] = from[at++];
}

function isSelected(what: Selection, data: Reals, at: number, old: number[], oldAt: number): boolean {
  if (what !== CHANGED) return what === EVERYTHING || !(Number.isNaN(data[at]) && isUnwritten(data, wordsOf(data), at));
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
  if (end - start > BLOCK_COPY) words.fill(word, start, end);
  else for (let i = start; i < end; i++) words[i] = word;
}

function isUnwritten(data: Reals, words: Int32Array, at: number): boolean {
  return words[SINGLE ? at : 2 * at] === UNWRITTEN && data[at] !== data[at];
}
