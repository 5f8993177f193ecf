import type { Band } from '../core/band';
import { SAFE_MIN } from '../core/precision';
import { MINUS_ONE, ONE, abs1, div, isZero } from '../core/scalar';
import { mark, release } from '../core/scratch';
import type { Matrix } from '../core/views';
import { assembly } from './assembly/elimination.wasm';
import { allocatePanel } from './band-panel';
import { divide } from './divide';
import { addOuterProduct } from './matrix-vector';
import { indexOfLargest } from './parts';
import { onSimd, simd } from './simd';
import { scale, swap } from './vector';

/** Between this and its reciprocal, the reciprocal of a pivot has all its digits. */
const LEAST_ORDINARY = 4 * SAFE_MIN;
/** For the superdiagonals: the matrix is no band. */
const FULL = -1;

/**
 * P A = L U, one rank-one update after another, on contiguous columns. The pivots lie on the heap, and count from 1.
 * Returns 0, or the first step, counted from 1, whose pivot is zero.
 */
export function eliminate(a: Matrix, pivots: Int32Array): number {
  return eliminateWithin(a.rows, FULL, a, pivots, 0);
}

/** The same for a band whose `below` uppermost diagonals are zeros, as room for fill. No interchange moves a multiplier. */
export function eliminateBand(a: Band, pivots: Int32Array): number {
  const start = mark();
  const info = eliminateWithin(a.below, a.above - a.below, a.block(0, 0, a.rows, a.cols), pivots, allocatePanel(a));
  release(start);
  return info;
}

/** One past the last column of a band that the first `steps` pivot rows reach. */
export function reachOf(pivots: Int32Array, steps: number, below: number, above: number, cols: number): number {
  let row = 0;
  for (let k = Math.max(0, steps - 1 - below); k < steps; k++) row = Math.max(row, pivots[k]);
  return Math.min(cols, row + above);
}

function eliminateWithin(below: number, above: number, a: Matrix, pivots: Int32Array, spare: number): number {
  const { rows, cols, offset, colStride } = a;
  const steps = Math.min(rows, cols);
  let info = 0;
  for (let j = 0; j < steps; j++) {
    // The kernel leaves to this loop only the steps whose pivot is not ordinary.
    if (onSimd(a)) {
      const reach = above === FULL ? cols : reachOf(pivots, j, below, above, cols);
      // prettier-ignore
      j = simd(assembly).eliminateFrom(j, rows, cols, below, above, reach, offset, colStride, pivots.byteOffset, LEAST_ORDINARY, spare);
    }
    if (j === steps) break;
    const bottom = Math.min(rows, j + below + 1);
    const row = j + indexOfLargest(a.column(j, j, bottom));
    const pivot = a.get(row, j);
    const multipliers = a.column(j, j + 1, bottom);
    pivots[j] = row + 1;
    const [left, right] = above === FULL ? [0, cols] : [j, reachOf(pivots, j + 1, below, above, cols)];
    swap(a.row(j, left, right), a.row(row, left, right));
    if (isZero(pivot)) info ||= j + 1;
    else if (abs1(pivot) >= LEAST_ORDINARY && abs1(pivot) * LEAST_ORDINARY <= 1) scale(div(ONE, pivot), multipliers);
    else divide(multipliers, pivot);
    addOuterProduct(
      MINUS_ONE,
      multipliers,
      a.row(j, j + 1, right),
      a.block(j + 1, j + 1, bottom - j - 1, right - j - 1),
    );
  }
  return info;
}
