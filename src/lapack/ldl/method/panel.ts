import { updateTriangle } from '../../../blas/level3/method/symmetric';
import { MINUS_ONE, ONE } from '../../../core/scalar';
import { scratchMatrix } from '../../../core/scratch';
import type { Matrix } from '../../../core/views';
import { interchangeSymmetrically } from '../../../kernels/symmetric-interchange';
import { swap } from '../../../kernels/vector';
import type { Symmetry } from './symmetry';

/**
 * The lower triangle of a matrix A - L W' whose update is deferred: L and W collect a column per step, and are then
 * subtracted in one product. Both have as many rows as A.
 */
export class Panel {
  readonly l: Matrix;
  readonly w: Matrix;

  constructor(
    readonly symmetry: Symmetry,
    readonly a: Matrix,
    width: number,
  ) {
    this.l = scratchMatrix(a.rows, width);
    this.w = scratchMatrix(a.rows, width);
  }

  /** Exchanges rows and columns i and j of the part of A from row and column `start` on, and rows of L and W with them. */
  exchange(start: number, width: number, i: number, j: number): void {
    if (i === j) return;
    interchangeSymmetrically(this.symmetry, this.a.from(start, start), i - start, j - start);
    swap(this.l.row(i, 0, width), this.l.row(j, 0, width));
    swap(this.w.row(i, 0, width), this.w.row(j, 0, width));
  }

  /** Subtracts the first `width` columns of L and W from the part of A from row and column `start` on. */
  flush(start: number, width: number): void {
    const rest = this.a.from(start, start);
    if (rest.rows === 0) return;
    const [l, w] = [this.l.block(start, 0, rest.rows, width), this.w.block(start, 0, rest.rows, width)];
    updateTriangle(this.symmetry, 'L', 'N', MINUS_ONE, l, w, ONE, rest);
  }
}
