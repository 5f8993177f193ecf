/** Permutations of columns in JavaScript. Column j becomes what column sources[j] was, counted from 0. */
import { SINGLE } from '../core/precision';
import { WIDTH } from '../core/scalar';
import type { Matrix } from '../core/views';
import { copyRun } from './copy';

/** It uses up the sources. */
export function gatherByMoves(a: Matrix, sources: Int32Array): void {
  const { data, rows, rowStride } = a;
  const held = SINGLE ? new Float32Array(rows * WIDTH) : new Float64Array(rows * WIDTH);
  for (let first = 0; first < a.cols; first++) {
    if (sources[first] === first) continue;
    copyRun(rows, data, a.at(0, first), rowStride, 1, held, 0, WIDTH);
    for (let j = first, next = sources[j]; next !== j; j = next, next = sources[j]) {
      sources[j] = j;
      if (next === first) copyRun(rows, held, 0, WIDTH, 1, data, a.at(0, j), rowStride);
      else copyRun(rows, data, a.at(0, next), rowStride, 1, data, a.at(0, j), rowStride);
    }
  }
}
