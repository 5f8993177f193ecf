/**
 * A = L D L' by diagonal pivoting: Bunch and Kaufman, "Some stable methods for calculating inertia and solving symmetric
 * linear systems"; for the rook's rule, Ashcraft, Grimes and Lewis, "Accurate symmetric indefinite linear equation
 * solvers". Only the columns that a pivot search looks at are brought up to date before their panel is complete.
 */
import { MINUS_ONE, abs1, isZero } from '../../../core/scalar';
import type { Matrix, Vector } from '../../../core/views';
import { copyVector } from '../../../kernels/copy';
import { divide } from '../../../kernels/divide';
import { ALPHA, finishPivoting } from '../../../kernels/indefinite';
import { addMatrixTimesVector } from '../../../kernels/matrix-vector';
import { indexOfLargest } from '../../../kernels/parts';
import { onSimd } from '../../../kernels/simd';
import { LDL_LEAF, LDL_PANEL } from '../tuning';
import { divideByPair } from './pair';
import { Panel } from './panel';
import type { PivotRule, Steps } from './steps';
import { type Symmetry, facing, facingVector, onDiagonal } from './symmetry';

class Elimination {
  private readonly panel: Panel;
  /** The next column of A, and the number of columns that wait in the panel. */
  private k = 0;
  private waiting = 0;

  /** `lastOfEquals` breaks ties as the reference does in an upper triangle, which it searches in its own order. */
  constructor(
    private readonly symmetry: Symmetry,
    private readonly rule: PivotRule,
    private readonly lastOfEquals: boolean,
    private readonly a: Matrix,
  ) {
    this.panel = new Panel(symmetry, a, Math.min(a.cols, LDL_PANEL + 1));
  }

  /** Goes on until a panel is complete with at most `leaf` columns left, or to the end. Returns the next column. */
  run({ rows, sizes }: Steps, leaf: number): number {
    while (this.k < this.a.cols - (this.waiting === 0 ? leaf : 0)) {
      const { k } = this;
      const chosen = this.choose();
      const size = chosen.length;
      // The first exchange moves row k away.
      if (chosen[1] === k) chosen[1] = chosen[0];
      for (let i = 0; i < size; i++) {
        this.panel.exchange(k, this.waiting + size, k + i, chosen[i]);
        rows[k + i] = chosen[i] + 1;
        sizes[k + i] = i === 0 ? size : 0;
      }
      this.eliminate(size);
      this.k += size;
      this.waiting += size;
      if (this.waiting >= LDL_PANEL) {
        this.panel.flush(this.k, this.waiting);
        this.waiting = 0;
      }
    }
    return this.k;
  }

  /** The one or two rows of the next pivot. Their columns are left in the next places of W. */
  private choose(): number[] {
    const { k, panel, waiting, symmetry } = this;
    const column = this.updatedColumn(k, waiting);
    if (k === this.a.cols - 1) return [k];
    const diagonal = abs1(column.get(k));
    let row = this.largestOffDiagonal(column, k);
    let largest = abs1(column.get(row));
    if (!(diagonal < ALPHA * largest)) return [k];

    // Each round finds a larger element than the one before, so the search ends.
    for (let from = k; ;) {
      const rival = this.updatedColumn(row, waiting + 1);
      // The element that the two columns share is computed twice, and cancellation can make the results differ widely.
      rival.set(from, facing(symmetry, column.get(row)));
      const next = this.largestOffDiagonal(rival, row);
      const rivalLargest = abs1(rival.get(next));
      const isRook = this.rule === 'rook';
      // The bound can underflow, which must not admit a pivot of zero.
      if (!isRook && diagonal > 0 && diagonal >= ALPHA * largest * (largest / rivalLargest)) return [k];
      const isSingle = !(abs1(rival.get(row)) < ALPHA * rivalLargest);
      if (!isSingle && (!isRook || rivalLargest <= largest)) return [from, row];
      copyVector(rival.from(k), panel.w.column(waiting, k));
      if (isSingle) return [row];
      [from, row, largest] = [row, next, rivalLargest];
    }
  }

  /** Column j of the matrix that remains, in a column of W. Its rows before k mean nothing. */
  private updatedColumn(j: number, place: number): Vector {
    const { a, k, waiting, symmetry } = this;
    const { l, w } = this.panel;
    const column = w.column(place);
    if (j > k) copyVector(facingVector(symmetry, a.row(j, k, j)), column.slice(k, j));
    copyVector(a.column(j, j), column.from(j));
    const weights = facingVector(symmetry, w.row(j, 0, waiting));
    if (waiting > 0) addMatrixTimesVector(MINUS_ONE, l.block(k, 0, a.rows - k, waiting), weights, column.from(k));
    column.set(j, onDiagonal(symmetry, column.get(j)));
    return column;
  }

  /** The row of the largest element of column j, other than j. Those before j win a tie. */
  private largestOffDiagonal(column: Vector, j: number): number {
    if (j === this.k) return this.largestBetween(column, j + 1, column.length);
    const before = this.largestBetween(column, this.k, j);
    if (j === column.length - 1) return before;
    const after = this.largestBetween(column, j + 1, column.length);
    return abs1(column.get(after)) > abs1(column.get(before)) ? after : before;
  }

  private largestBetween(column: Vector, start: number, end: number): number {
    const part = column.slice(start, end);
    return this.lastOfEquals ? end - 1 - indexOfLargest(part.reversed()) : start + indexOfLargest(part);
  }

  /** L = W D^-1 in the columns of the pivot. A gets the block of D, and L under it. */
  private eliminate(size: number): void {
    const { a, k, waiting } = this;
    const { l, w } = this.panel;
    for (let i = 0; i < size; i++) copyVector(w.column(waiting + i, k), l.column(waiting + i, k));
    const pivot = w.get(k, waiting);
    const multipliers = l.column(waiting, k + size);
    if (size === 2) {
      const below = w.get(k + 1, waiting);
      const second = w.get(k + 1, waiting + 1);
      divideByPair(pivot, below, facing(this.symmetry, below), second, multipliers, l.column(waiting + 1, k + 2));
    } else if (!isZero(pivot)) {
      divide(multipliers, pivot);
    }
    for (let i = 0; i < size; i++) copyVector(l.column(waiting + i, k + i), a.column(k + i, k + i));
  }
}

/** Turns a lower triangle with contiguous columns into D and L, in which no interchange has reached an earlier step. */
export function eliminate(symmetry: Symmetry, rule: PivotRule, lastOfEquals: boolean, a: Matrix, steps: Steps): void {
  const leaf = onSimd(a) ? LDL_LEAF : 0;
  const k = a.cols > leaf ? new Elimination(symmetry, rule, lastOfEquals, a).run(steps, leaf) : 0;
  if (k < a.cols) finishPivoting(symmetry, rule === 'rook', lastOfEquals, a, k, steps.rows, steps.sizes);
}
