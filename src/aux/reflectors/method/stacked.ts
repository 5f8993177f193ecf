/**
 * Reflectors whose vectors are a column of the identity over a column of V. They mix a few rows at the top of a matrix
 * with a block at its bottom, and leave alone whatever lies between the two.
 */
import { gemm } from '../../../blas/level3/gemm';
import { MINUS_ONE, ONE, type Scalar, ZERO, isZero, neg } from '../../../core/scalar';
import { mark, release } from '../../../core/scratch';
import type { Matrix, MatrixOperand, Vector, VectorOperand } from '../../../core/views';
import { cloneVector, copy } from '../../../kernels/copy';
import { addMatrixTimesVector, addOuterProduct } from '../../../kernels/matrix-vector';
import { axpy } from '../../../kernels/vector';
import { scratchLike } from '../larfb';

/** (head; rest) = (I - tau u u^H) (head; rest) with u = (1; v). */
export function reflectStacked(tau: Scalar, v: VectorOperand, head: Vector, rest: Matrix): void {
  if (isZero(tau)) return;
  const start = mark();
  const weights = cloneVector(head);
  addMatrixTimesVector(ONE, rest.transposed(), v.conjugate(), weights);
  axpy(neg(tau), weights, head);
  addOuterProduct(neg(tau), v, weights, rest);
  release(start);
}

/** (top; bottom) = (I - U T U^H) (top; bottom) with U = (I; V). */
export function applyStacked(v: MatrixOperand, t: MatrixOperand, top: Matrix, bottom: Matrix): void {
  if (top.cols === 0) return;
  const start = mark();
  const projection = scratchLike(top, v.cols);
  const weights = scratchLike(top, v.cols);
  copy(top, projection);
  gemm(ONE, v.adjoint(), bottom, ONE, projection);
  gemm(ONE, t, projection, ZERO, weights);
  gemm(MINUS_ONE, t, projection, ONE, top);
  gemm(MINUS_ONE, v, weights, ONE, bottom);
  release(start);
}
