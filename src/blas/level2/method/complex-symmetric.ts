/** Level-2 operations on a complex matrix that is its own transpose, of which a band holds one triangle. */
import type { Band } from '../../../core/band';
import { type Scalar, add, isZero, mul } from '../../../core/scalar';
import type { Vector } from '../../../core/views';
import { axpy, dot } from '../../../kernels/vector';
import { applyBetaToVector } from '../gemv';

/** y = alpha A x + beta y. */
export function symmetricProduct(alpha: Scalar, a: Band, x: Vector, beta: Scalar, y: Vector): void {
  applyBetaToVector(beta, y);
  if (isZero(alpha)) return;
  for (let j = 0; j < a.cols; j++) {
    const [start, end] = a.below === 0 ? [a.first(j), j] : [j + 1, a.end(j)];
    axpy(mul(alpha, x.get(j)), a.column(j), y.slice(a.first(j), a.end(j)));
    y.set(j, add(y.get(j), mul(alpha, dot(a.column(j, start, end), x.slice(start, end)))));
  }
}

/** A += alpha x x^T. */
export function addSymmetricRankOne(alpha: Scalar, x: Vector, a: Band): void {
  for (let j = 0; j < a.cols; j++) {
    if (!isZero(x.get(j))) axpy(mul(alpha, x.get(j)), x.slice(a.first(j), a.end(j)), a.column(j));
  }
}
