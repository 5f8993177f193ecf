import { SAFE_MIN } from '../core/precision';
import { MINUS_ONE, ONE, abs1, div, isZero } from '../core/scalar';
import type { Matrix } from '../core/views';
import { assembly } from './assembly/elimination.wasm';
import { divide } from './divide';
import { addOuterProduct } from './matrix-vector';
import { indexOfLargest } from './parts';
import { onSimd, simd } from './simd';
import { scale, swap } from './vector';

/** Between this and its reciprocal, the reciprocal of a pivot has all its digits. */
const LEAST_ORDINARY = 4 * SAFE_MIN;

/**
 * P A = L U, one rank-one update after another, on contiguous columns. The pivots lie on the heap, and count from 1.
 * Returns 0, or the first step, counted from 1, whose pivot is zero.
 */
export function eliminate(a: Matrix, pivots: Int32Array): number {
  const steps = Math.min(a.rows, a.cols);
  let info = 0;
  for (let j = 0; j < steps; j++) {
    // The kernel leaves to this loop only the steps whose pivot is not ordinary.
    if (onSimd(a))
      j = simd(assembly).eliminateFrom(j, a.rows, a.cols, a.offset, a.colStride, pivots.byteOffset, LEAST_ORDINARY);
    if (j === steps) break;
    const row = j + indexOfLargest(a.column(j, j));
    const pivot = a.get(row, j);
    const multipliers = a.column(j, j + 1);
    pivots[j] = row + 1;
    swap(a.row(j), a.row(row));
    if (isZero(pivot)) info ||= j + 1;
    else if (abs1(pivot) >= LEAST_ORDINARY && abs1(pivot) * LEAST_ORDINARY <= 1) scale(div(ONE, pivot), multipliers);
    else divide(multipliers, pivot);
    addOuterProduct(MINUS_ONE, multipliers, a.row(j, j + 1), a.from(j + 1, j + 1));
  }
  return info;
}
