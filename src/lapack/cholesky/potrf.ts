import { gemm } from '../../blas/level3/gemm';
import { mirrorTriangle, updateTriangle } from '../../blas/level3/method/symmetric';
import { splitPoint } from '../../blas/level3/method/triangular';
import { storedTriangle, triangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import { MINUS_ONE, ONE, WIDTH } from '../../core/scalar';
import { mark, release } from '../../core/scratch';
import type { Matrix } from '../../core/views';
import { factorColumns } from '../../kernels/cholesky';
import { byColumns, clone } from '../../kernels/copy';
import { DEFINITE, FACTORED, INDEFINITE } from './arguments';
import { CHOLESKY_LEAF, CHOLESKY_WHOLE } from './tuning';

/** Turns the leading columns of A into those of L, by halves, so that nearly all work is in matrix products. */
export function factorPanel(a: Matrix): number {
  if (a.cols <= CHOLESKY_LEAF || a.rows <= CHOLESKY_WHOLE) return factorColumns(a);
  const half = splitPoint(a.cols, CHOLESKY_LEAF);
  const early = factorPanel(a.sliceColumns(0, half));
  if (early > 0) return early;

  const rest = a.from(half, half);
  const beside = a.block(half, 0, rest.cols, half);
  const under = a.block(a.cols, 0, a.rows - a.cols, half);
  const start = mark();
  const adjoint = clone(beside.adjoint());
  updateTriangle('C', 'L', 'N', MINUS_ONE, beside, adjoint.adjoint(), ONE, rest.sliceRows(0, rest.cols));
  gemm(MINUS_ONE, under, adjoint, ONE, rest.from(rest.cols, 0));
  release(start);
  const late = factorPanel(rest);
  return late && half + late;
}

/**
 * A = U^H U or A = L L^H. The first is the second for A^T, with L = U^T. It may overwrite the other triangle. Returns 0,
 * or the order of the first leading block that is not positive definite.
 */
export function potrf(uplo: 'U' | 'L', a: Matrix): number {
  const lower = uplo === 'U' ? a.transposed() : a;
  if (lower.colStride !== WIDTH || a.cols <= CHOLESKY_WHOLE) return byColumns(lower, factorPanel);
  // The other triangle has contiguous columns.
  mirrorTriangle('T', 'L', lower);
  const info = factorPanel(lower.transposed());
  mirrorTriangle('T', 'U', lower);
  return info;
}

routine(
  { s: 'spotrf', d: 'dpotrf', c: 'cpotrf', z: 'zpotrf' },
  `The Cholesky factorization A = U^H U or A = L L^H of a ${DEFINITE} matrix.`,
)
  .with(storedTriangle)
  .with(triangle('a', 'inout', FACTORED, true))
  .info(INDEFINITE)
  .blocked(CHOLESKY_LEAF, CHOLESKY_WHOLE)
  .runs(({ uplo, a }) => ({ info: potrf(uplo, a) }));
