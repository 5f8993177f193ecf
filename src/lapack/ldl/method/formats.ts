/** Between L as a product of steps, with all of D in A, and L as a triangle, with the off-diagonal of D apart. */
import { ZERO } from '../../../core/scalar';
import type { Matrix, Vector } from '../../../core/views';
import { interchangeRows } from '../../../kernels/interchanges';
import type { Steps } from './steps';

/** Applies to the columns of each step the interchanges of the later ones, or (direction -1) undoes them. */
function applyLaterInterchanges({ rows, sizes }: Steps, direction: number, a: Matrix): void {
  for (let k = 0; k < a.cols; k += sizes[k]) {
    interchangeRows(a.sliceColumns(k, k + sizes[k]), k + sizes[k] + 1, a.rows, rows, direction);
  }
}

export function toTriangle(steps: Steps, a: Matrix, e: Vector): void {
  for (let k = 0; k < a.cols; k++) {
    e.set(k, steps.sizes[k] === 2 ? a.get(k + 1, k) : ZERO);
    if (steps.sizes[k] === 2) a.set(k + 1, k, ZERO);
  }
  applyLaterInterchanges(steps, 1, a);
}

export function toProduct(steps: Steps, a: Matrix, e: Vector): void {
  applyLaterInterchanges(steps, -1, a);
  for (let k = 0; k < a.cols; k++) if (steps.sizes[k] === 2) a.set(k + 1, k, e.get(k));
}
