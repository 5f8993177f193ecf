import { MINUS_ONE, ONE, type Scalar, WIDTH, im, re } from '../core/scalar';
import { mark, release, scratchMatrix } from '../core/scratch';
import { TWO_SIDED_COLUMNS } from '../core/tuning';
import type { Matrix, Vector } from '../core/views';
import { assembly } from './assembly/two-sided.wasm';
import { addMatrixTimesVector } from './matrix-vector';
import { onSimd, runTasks, threadsFor } from './simd';
import { axpy } from './vector';

/** y += alpha A^T conj(v), r -= y and w += A conj(r), in one pass over A. The columns and all vectors are contiguous. */
export function twoSidedProduct(alpha: Scalar, a: Matrix, v: Vector, y: Vector, r: Vector, w: Vector): void {
  const done = onSimd(a) ? a.cols & -4 : 0;
  if (done > 0) inGroups(alpha, a, done, v, y, r, w);
  if (done === a.cols) return;
  const rest = a.from(0, done);
  addMatrixTimesVector(alpha, rest.transposed(), v.conjugate(), y.from(done));
  axpy(MINUS_ONE, y.from(done), r.from(done));
  addMatrixTimesVector(ONE, rest, r.from(done).conjugate(), w);
}

/** Each group of columns has a sum of its own, on one thread too, so that the bits do not depend on their number. */
function inGroups(alpha: Scalar, a: Matrix, cols: number, v: Vector, y: Vector, r: Vector, w: Vector): void {
  const start = mark();
  const sums = scratchMatrix(a.rows, Math.ceil(cols / TWO_SIDED_COLUMNS));
  const calls = [];
  for (let j = 0; j < cols; j += TWO_SIDED_COLUMNS) {
    // prettier-ignore
    calls.push([
      a.rows, Math.min(TWO_SIDED_COLUMNS, cols - j), re(alpha), im(alpha), a.at(0, j), a.colStride,
      v.offset, y.offset + j * WIDTH, r.offset + j * WIDTH, sums.at(0, calls.length),
    ]);
  }
  // Successive steps of a reduction go in opposite directions, and so start with the columns that are still in cache.
  if (a.cols % 2 === 1) calls.reverse();
  runTasks(assembly, 'twoSidedProduct', threadsFor(4 * WIDTH * WIDTH * a.rows * cols), calls);
  for (let k = 0; k < sums.cols; k++) axpy(ONE, sums.column(k), w);
  release(start);
}
