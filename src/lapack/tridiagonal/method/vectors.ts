/** The real vectors of a tridiagonal matrix, as the routines of any precision return them. */
import { real } from '../../../core/precision';
import { realPart } from '../../../core/real-parts';
import { COMPLEX, ZERO, isZero } from '../../../core/scalar';
import { scratchMatrix } from '../../../core/scratch';
import type { Matrix, RealMatrix } from '../../../core/views';
import { copy, fill } from '../../../kernels/copy';

/** V itself in s and d, and a complex copy in c and z. */
export function asScalars(v: RealMatrix): Matrix {
  if (!COMPLEX) return v as unknown as Matrix;
  const z = scratchMatrix(v.rows, v.cols);
  fill(z, ZERO);
  real(copy)(v, realPart(z));
  return z;
}

/** The first and the last row, counted from 1, in which each column is not zero. */
export function writeSupports(z: Matrix, supports: Int32Array): void {
  for (let j = 0; j < z.cols; j++) {
    let [first, last] = [0, z.rows - 1];
    while (first < last && isZero(z.get(first, j))) first++;
    while (first < last && isZero(z.get(last, j))) last--;
    supports[2 * j] = first + 1;
    supports[2 * j + 1] = last + 1;
  }
}
