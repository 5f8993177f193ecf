/**
 * Copies between a caller's array and a compact view. The caller's element (i, j) starts at
 * `start + i * rowStep + j * colStep`, in reals. Plain and typed arrays have loops of their own, to stay monomorphic.
 */
import { REAL_BYTES, type Reals, rounded } from '../core/precision';
import { COMPLEX, WIDTH } from '../core/scalar';
import type { Matrix } from '../core/views';
import { type Label, type Numbers, element } from './checks';
import { heap } from './heap';
import { CHANGED, EVERYTHING, type Selection, UNWRITTEN } from './selection';

/** From this many reals, a block copy makes up for the subarray that it allocates. */
const LONG_RUN = 96;

export function load(from: Numbers, start: number, rowStep: number, colStep: number, to: Matrix, label: Label): void {
  const { data, rows, cols } = to;
  for (let j = 0; j < cols; j++) {
    let source = start + j * colStep;
    let target = to.at(0, j);
    if (Array.isArray(from)) {
      for (let i = 0; i < rows; i++, source += rowStep) {
        data[target++] = element(from, source, label);
        if (COMPLEX) data[target++] = element(from, source + 1, label);
      }
    } else if (rowStep === WIDTH && rows * WIDTH >= LONG_RUN) {
      data.set(from.subarray(source, source + rows * WIDTH), target);
    } else {
      for (let i = 0; i < rows; i++, source += rowStep) {
        data[target++] = from[source];
        if (COMPLEX) data[target++] = from[source + 1];
      }
    }
  }
}

export function store(
  from: Matrix,
  to: Numbers,
  start: number,
  rowStep: number,
  colStep: number,
  what: Selection,
): void {
  const { data, rows, cols } = from;
  for (let j = 0; j < cols; j++) {
    let source = from.at(0, j);
    let target = start + j * colStep;
    if (Array.isArray(to)) {
      for (let i = 0; i < rows; i++, source += WIDTH, target += rowStep) {
        if (!isSelected(what, data, source, to, target)) continue;
        to[target] = data[source];
        if (COMPLEX) to[target + 1] = data[source + 1];
      }
    } else if (what === EVERYTHING && rowStep === WIDTH && rows * WIDTH >= LONG_RUN) {
      to.set(data.subarray(source, source + rows * WIDTH), target);
    } else {
      for (let i = 0; i < rows; i++, source += WIDTH, target += rowStep) {
        if (what === CHANGED ? isKept(data, source, to as Reals, target) : isUnwritten(data, source)) continue;
        to[target] = data[source];
        if (COMPLEX) to[target + 1] = data[source + 1];
      }
    }
  }
}

function isSelected(what: Selection, data: Reals, at: number, old: number[], oldAt: number): boolean {
  if (what !== CHANGED) return !isUnwritten(data, at);
  const kept = Object.is(data[at], rounded(+old[oldAt]));
  return !(kept && (!COMPLEX || Object.is(data[at + 1], rounded(+old[oldAt + 1]))));
}

function isKept(data: Reals, at: number, old: Reals, oldAt: number): boolean {
  return Object.is(data[at], old[oldAt]) && (!COMPLEX || Object.is(data[at + 1], old[oldAt + 1]));
}

function wordsOf(data: Reals): Int32Array {
  return data.buffer === heap.i32.buffer ? heap.i32 : new Int32Array(data.buffer);
}

export function markUnwritten(a: Matrix): void {
  const words = wordsOf(a.data);
  const end = (a.at(a.rows, a.cols - 1) * REAL_BYTES) / 4;
  for (let i = (a.offset * REAL_BYTES) / 4; i < end; i++) words[i] = UNWRITTEN;
}

function isUnwritten(data: Reals, at: number): boolean {
  return Number.isNaN(data[at]) && wordsOf(data)[at * (REAL_BYTES / 4)] === UNWRITTEN;
}
