/**
 * Aggressive early deflation. With a trailing window of H in Schur form, the element that joined it to the rest becomes
 * a spike, a column beside the window. An eigenvalue at the bottom whose part of the spike is negligible has converged.
 */
import { gemm } from '../../../blas/level3/gemm';
import { ULP } from '../../../core/precision';
import { COMPLEX, ONE, ZERO, abs1, conj, mul, re } from '../../../core/scalar';
import { mark, release, scratchMatrix, scratchVector } from '../../../core/scratch';
import type { Matrix, MatrixOperand } from '../../../core/views';
import { clone, copy, fill } from '../../../kernels/copy';
import { ormqr } from '../../qr/ormqr';
import { clearBelowSubdiagonal, gehrd } from '../gehrd';
import { blockBefore, blockFrom, imaginaryPartAt } from './blocks';
import type { SchurProblem } from './qr-iteration';
import { moveBlock } from './reorder';
import type { ShiftPair } from './shifts';

/** The window is V T V^H. T is in Schur form, except in its first rows if they are `unconverged`. */
export interface Window {
  t: Matrix;
  v: Matrix;
  unconverged: number;
}

/** Deflates what it can of the window that ends the block from `lo` to `hi`. Its other eigenvalues are good shifts. */
export function deflateEarly(
  problem: SchurProblem,
  lo: number,
  hi: number,
  window: Window,
  tiny: number,
): { deflated: number; shifts: ShiftPair[] } {
  const order = window.t.rows;
  const top = hi - order;
  const kept = sortOut(window, top > lo ? abs1(problem.h.get(top, top - 1)) : 0, tiny);
  const shifts = pairedEigenvalues(window.t, window.unconverged, kept);
  if (kept < order) putBack(problem, lo, top, window, kept);
  return { deflated: order - kept, shifts };
}

/** Moves the blocks that have not converged to the top, and returns their total order. */
function sortOut({ t, v, unconverged }: Window, link: number, tiny: number): number {
  let kept = t.rows;
  for (let tested = unconverged; tested < kept;) {
    const order = blockBefore(t, kept);
    const k = kept - order;
    const size = abs1(t.get(k, k)) + (order === 2 ? imaginaryPartAt(t, k, 2) : 0) || link;
    const spike = link * Math.max(abs1(v.get(0, k)), abs1(v.get(0, kept - 1)));
    if (spike <= Math.max(tiny, ULP * size)) kept = k;
    else if (moveBlock(t, v, k, order, tested) === tested) tested += order;
    else break;
  }
  return kept;
}

function pairedEigenvalues(t: Matrix, start: number, end: number): ShiftPair[] {
  const pairs = [];
  let single = -1;
  for (let k = start, order = 1; k < end; k += order) {
    order = blockFrom(t, k);
    const re1 = re(t.get(k, k));
    const im1 = imaginaryPartAt(t, k, order);
    if (order === 2) {
      pairs.push({ re1, im1, re2: re1, im2: -im1 });
    } else if (single < 0) {
      single = k;
    } else {
      pairs.push({ re1, im1, re2: re(t.get(single, single)), im2: COMPLEX ? imaginaryPartAt(t, single, 1) : 0 });
      single = -1;
    }
  }
  return pairs;
}

/** Reduces the kept blocks with their spike to Hessenberg form, and carries the transformation over to H and Z. */
function putBack({ h, z, whole }: SchurProblem, lo: number, top: number, { t, v }: Window, kept: number): void {
  const order = t.rows;
  const bordered = scratchMatrix(order + 1, order + 1);
  fill(bordered, ZERO);
  copy(t, bordered.from(1, 1));
  if (top > lo && kept > 0) {
    for (let i = 0; i < kept; i++) bordered.set(i + 1, 0, mul(h.get(top, top - 1), conj(v.get(0, i))));
    const tau = scratchVector(order);
    gehrd(bordered, 0, kept + 1, tau);
    ormqr('R', 'N', bordered.block(1, 0, kept, kept), tau.slice(0, kept), v.sliceColumns(0, kept));
    clearBelowSubdiagonal(bordered);
  }
  if (top > lo) h.set(top, top - 1, bordered.get(1, 0));
  copy(bordered.from(1, 1), h.from(top, top));
  const first = whole ? 0 : lo;
  multiplyFromRight(h.block(first, top, top - first, order), v);
  if (z) multiplyFromRight(z.sliceColumns(top, top + order), v);
  if (whole) {
    const beside = h.block(top, top + order, order, h.cols - top - order);
    gemm(ONE, v.adjoint(), clone(beside), ZERO, beside);
  }
}

function multiplyFromRight(a: Matrix, v: MatrixOperand): void {
  const start = mark();
  gemm(ONE, clone(a), v, ZERO, a);
  release(start);
}
