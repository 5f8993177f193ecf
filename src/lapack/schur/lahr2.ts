import { makeReflector } from '../../aux/reflectors/larfg';
import type { BlockReflector } from '../../aux/reflectors/larft';
import { lacpy } from '../../aux/storage/lacpy';
import { gemv } from '../../blas/level2/gemv';
import { gemm } from '../../blas/level3/gemm';
import { routine } from '../../core/routine';
import { MINUS_ONE, ONE, ZERO, neg } from '../../core/scalar';
import { scratchMatrix, scratchVector } from '../../core/scratch';
import type { Matrix, Vector } from '../../core/views';
import { copyVector, fill } from '../../kernels/copy';
import { scale } from '../../kernels/vector';
import { panelReduction } from './arguments';

/**
 * Reduces as many columns of A as Y has, under the k-th subdiagonal, after Quintana-Orti and van de Geijn (ACM TOMS 32,
 * 2006). Returns Q = I - V T V^H in scratch, and Y = A V T. The first k rows and the other columns are not updated.
 */
export function lahr2(a: Matrix, k: number, tau: Vector, y: Matrix): BlockReflector {
  const lower = a.from(k, 0);
  const v = scratchMatrix(lower.rows, y.cols);
  const t = scratchMatrix(y.cols, y.cols);
  const work = scratchVector(2 * y.cols);
  fill(v, ZERO);
  fill(t, ZERO);
  for (let j = 0; j < y.cols; j++) {
    const column = lower.column(j);
    const earlierY = y.block(k, 0, lower.rows, j);
    const earlierT = t.block(0, 0, j, j);
    const projection = work.slice(0, j);
    if (j > 0) {
      const weights = work.slice(j, 2 * j);
      gemv(MINUS_ONE, earlierY, v.row(j - 1, 0, j).conjugate(), ONE, column);
      gemv(ONE, v.sliceColumns(0, j).adjoint(), column, ZERO, projection);
      gemv(ONE, earlierT.adjoint(), projection, ZERO, weights);
      gemv(MINUS_ONE, v.sliceColumns(0, j), weights, ONE, column);
    }
    const vector = v.column(j, j);
    tau.set(j, makeReflector(column.from(j)));
    copyVector(column.from(j), vector);
    vector.set(0, ONE);

    const image = y.column(j, k);
    gemv(ONE, lower.from(0, j + 1), vector, ZERO, image);
    if (j > 0) {
      gemv(ONE, v.block(j, 0, vector.length, j).adjoint(), vector, ZERO, projection);
      gemv(MINUS_ONE, earlierY, projection, ONE, image);
      gemv(neg(tau.get(j)), earlierT, projection, ZERO, t.column(j, 0, j));
    }
    scale(tau.get(j), image);
    t.set(j, j, tau.get(j));
  }
  const product = scratchMatrix(k, y.cols);
  gemm(ONE, a.block(0, 1, k, v.rows), v, ZERO, product);
  gemm(ONE, product, t, ZERO, y.sliceRows(0, k));
  return { v, t };
}

routine(
  { s: 'slahr2', d: 'dlahr2', c: 'clahr2', z: 'zlahr2' },
  'Reduces the first columns of a matrix towards Hessenberg form, as a panel of gehrd. The first k rows stay as they are.',
)
  .with(panelReduction)
  .runs(({ k, a, tau, t, y }) => lacpy('U', lahr2(a, k, tau, y).t, t));
