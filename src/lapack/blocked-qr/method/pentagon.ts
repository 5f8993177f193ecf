/** A pentagon is a matrix whose last l rows are upper trapezoidal. What lies under it in the array may be anything. */
import { lacpy } from '../../../aux/storage/lacpy';
import { clearBelowDiagonal } from '../../../aux/storage/laset';
import { scratchMatrix } from '../../../core/scratch';
import type { Matrix, MatrixOperand } from '../../../core/views';
import { clone, copy } from '../../../kernels/copy';

/** The rows that the columns before `end` reach. */
export function reach(b: MatrixOperand, l: number, end: number): number {
  return b.rows - l + Math.min(l, end);
}

export function copyPentagon(from: MatrixOperand, to: Matrix, l: number): void {
  const full = from.rows - l;
  copy(from.sliceRows(0, full), to);
  if (l > 0) lacpy('U', from.from(full, 0), to.from(full, 0));
}

/** The pentagon with zeros under it, in scratch. */
export function unpackPentagon(stored: MatrixOperand, l: number): Matrix {
  const v = clone(stored);
  if (l > 0) clearBelowDiagonal(v.from(v.rows - l, 0));
  return v;
}

/** Runs an algorithm on a copy of the upper triangle of A over the pentagon B, whose result goes back into those. */
export function onStack(a: Matrix, b: Matrix, l: number, update: (stack: Matrix, bottom: Matrix) => void): void {
  const stack = scratchMatrix(a.rows + b.rows, a.cols);
  const [top, bottom] = [stack.sliceRows(0, a.rows), stack.from(a.rows, 0)];
  copy(a, top);
  copy(b, bottom);
  clearBelowDiagonal(top);
  if (l > 0) clearBelowDiagonal(bottom.from(b.rows - l, 0));
  update(stack, bottom);
  lacpy('U', top, a);
  copyPentagon(bottom, b, l);
}
