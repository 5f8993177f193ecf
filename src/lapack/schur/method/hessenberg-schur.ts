/** What hseqr and lahqr do around their iterations. */
import type { Matrix, SplitVector } from '../../../core/views';
import { allFinite } from '../../../kernels/norms';
import { readEigenvalues } from './blocks';
import type { SchurProblem } from './qr-iteration';
import { enterSafeRange, leaveSafeRange } from './range';

type Iteration = (problem: SchurProblem, lo: number, hi: number) => number;

/** Runs an iteration on the block from `lo` to `hi` at a safe scale, and returns INFO. w gets what has converged. */
export function solveBlock(iterate: Iteration, problem: SchurProblem, lo: number, hi: number, w: SplitVector): number {
  const { h, z } = problem;
  const undo = enterSafeRange(h.block(lo, lo, hi - lo, hi - lo));
  const info = iterate(problem, lo, hi);
  leaveSafeRange(h, z, lo, info || lo, hi, undo);
  readEigenvalues(h, w, info || lo, hi);
  return info;
}

/** Whether all that an iteration on the rows from ilo to ihi reads is finite. */
export function isFiniteWhereRead(h: Matrix, whole: boolean, ilo: number, ihi: number): boolean {
  const order = Math.max(0, ihi - ilo + 1);
  if (!whole) return allFinite(h.block(ilo - 1, ilo - 1, order, order));
  return allFinite(h.block(0, ilo - 1, ihi, order)) && allFinite(h.block(ilo - 1, ihi, order, h.cols - ihi));
}
