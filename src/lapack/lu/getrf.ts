import { gemm } from '../../blas/level3/gemm';
import { splitPoint } from '../../blas/level3/method/triangular';
import { trsm } from '../../blas/level3/trsm';
import { routine } from '../../core/routine';
import { MINUS_ONE, ONE } from '../../core/scalar';
import type { Matrix } from '../../core/views';
import { eliminate } from '../../kernels/elimination';
import { interchangeRows } from '../../kernels/interchanges';
import { factoredMatrix } from './arguments';
import { LU_LEAF, LU_WHOLE } from './tuning';

/** Takes the columns to the right of a factored panel through its steps. */
export function applyPanel(panel: Matrix, pivots: Int32Array, right: Matrix): void {
  const steps = panel.cols;
  const above = right.sliceRows(0, steps);
  interchangeRows(right, 1, steps, pivots, 1);
  trsm('L', { matrix: panel.sliceRows(0, steps), upper: false, unit: true }, ONE, above);
  gemm(MINUS_ONE, panel.from(steps, 0), above, ONE, right.from(steps, 0));
}

/**
 * P A = L U by halves of the columns, so that nearly all work is in matrix products (Toledo, "Locality of reference in
 * LU decomposition with partial pivoting"). Returns 0, or the first step, counted from 1, whose pivot is zero.
 */
export function getrf(a: Matrix, pivots: Int32Array): number {
  const steps = Math.min(a.rows, a.cols);
  if (steps <= LU_LEAF || Math.max(a.rows, a.cols) <= LU_WHOLE) return eliminate(a, pivots);
  const half = splitPoint(steps, LU_LEAF);
  const left = a.sliceColumns(0, half);
  const earlyZero = getrf(left, pivots);
  applyPanel(left, pivots, a.from(0, half));

  const lateZero = getrf(a.from(half, half), pivots.subarray(half));
  for (let i = half; i < steps; i++) pivots[i] += half;
  interchangeRows(left, half + 1, steps, pivots, 1);
  return earlyZero || (lateZero && half + lateZero);
}

routine({ s: 'sgetrf', d: 'dgetrf', c: 'cgetrf', z: 'zgetrf' }, 'Factors A = P L U with partial pivoting.')
  .with(factoredMatrix)
  .blocked(LU_LEAF, LU_WHOLE)
  .runs(({ a, ipiv }) => ({ info: getrf(a, ipiv) }));
