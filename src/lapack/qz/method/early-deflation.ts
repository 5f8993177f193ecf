/** Aggressive early deflation: the Schur form of a trailing window shows eigenvalues that have converged unnoticed. */
import { gemm } from '../../../blas/level3/gemm';
import { SAFE_MIN, ULP } from '../../../core/precision';
import { ONE, type Scalar, ZERO, abs1, conj, mul } from '../../../core/scalar';
import { mark, release } from '../../../core/scratch';
import type { Matrix } from '../../../core/views';
import { clone, copy } from '../../../kernels/copy';
import { blockBefore } from '../../schur/method/blocks';
import { gghrd } from '../gghrd';
import { DEFLATION_PATIENCE } from '../tuning';
import { Equivalence } from './equivalence';
import { type Decomposition, diagonalBlock } from './pencil';
import { moveBlock } from './reordering';

/**
 * The window is in Schur form but for row and column 0, which stand for what lies before it. Element (1, 0) of A has
 * become the spike, `coupling` times row 1 of Q conjugated. Moves to the end the blocks whose part of the spike is
 * negligible, and returns the row where they start.
 */
export function collectConverged(window: Decomposition, coupling: Scalar): number {
  const { a, q } = window;
  const pencil = new Equivalence(window);
  let end = a.rows;
  for (let failed = 0; failed < DEFLATION_PATIENCE && end - failed > 1;) {
    const size = blockBefore(a, end - failed);
    const j = end - size;
    if (moveBlock(pencil, j - failed, size, j) !== j) break;
    pencil.flush();
    const offDiagonal = size === 2 ? Math.sqrt(abs1(a.get(j + 1, j))) * Math.sqrt(abs1(a.get(j, j + 1))) : 0;
    const scale = abs1(a.get(end - 1, end - 1)) + offDiagonal || abs1(coupling);
    const spike = abs1(coupling) * Math.max(abs1(q.get(1, j)), abs1(q.get(1, end - 1)));
    if (spike <= Math.max(SAFE_MIN, ULP * scale)) end = j;
    else failed += size;
  }
  pencil.flush();
  return end;
}

/** Drops the spike from row `kept` of the window on, restores the Hessenberg form, and puts it back at row `top`. */
export function reattach(pencil: Equivalence, window: Decomposition, kept: number, first: number, top: number): void {
  const end = top + window.a.rows - 1;
  const coupling = pencil.a.get(top, top - 1);
  for (let i = 1; i < kept; i++) window.a.set(i, 0, mul(coupling, conj(window.q.get(1, i))));
  gghrd(window, 0, kept);
  const place = diagonalBlock(pencil, top - 1, end);
  copy(window.a, place.a);
  copy(window.b, place.b);

  const [q, z] = [window.q.from(1, 1), window.z.from(1, 1)];
  for (const matrix of [pencil.a, pencil.b]) {
    // The active rows have a product of their own, so that their rounding is the same with and without the others.
    multiplyRight(matrix.block(first, top, top - 1 - first, end - top), z);
    multiplyRight(matrix.block(pencil.reachStart, top, first - pencil.reachStart, end - top), z);
    const start = mark();
    const beside = matrix.block(top, end, end - top, pencil.reachEnd - end);
    gemm(ONE, q.adjoint(), clone(beside), ZERO, beside);
    release(start);
  }
  if (pencil.q) multiplyRight(pencil.q.sliceColumns(top, end), q);
  if (pencil.z) multiplyRight(pencil.z.sliceColumns(top, end), z);
}

function multiplyRight(a: Matrix, u: Matrix): void {
  const start = mark();
  gemm(ONE, clone(a), u, ZERO, a);
  release(start);
}
