import { gemm } from '../../blas/level3/gemm';
import { splitPoint } from '../../blas/level3/method/triangular';
import { trsm } from '../../blas/level3/trsm';
import { dimensions } from '../../core/arguments';
import { routine } from '../../core/routine';
import { MINUS_ONE, ONE } from '../../core/scalar';
import type { Matrix } from '../../core/views';
import { eliminate } from '../../kernels/elimination';
import { interchangeRows } from '../../kernels/interchanges';
import { PIVOTS, SINGULAR, luFormat } from './arguments';
import { LU_LEAF, LU_WHOLE } from './tuning';

/**
 * P A = L U by halves of the columns, so that nearly all work is in matrix products (Toledo, "Locality of reference in
 * LU decomposition with partial pivoting"). Returns 0, or the first step, counted from 1, whose pivot is zero.
 */
export function getrf(a: Matrix, pivots: Int32Array): number {
  const steps = Math.min(a.rows, a.cols);
  if (steps <= LU_LEAF || Math.max(a.rows, a.cols) <= LU_WHOLE) return eliminate(a, pivots);
  const half = splitPoint(steps, LU_LEAF);
  const [left, right] = [a.sliceColumns(0, half), a.from(0, half)];
  const [above, below] = [right.sliceRows(0, half), right.from(half, 0)];

  const earlyZero = getrf(left, pivots);
  interchangeRows(right, 1, half, pivots, 1);
  trsm('L', { matrix: left.sliceRows(0, half), upper: false, unit: true }, ONE, above);
  gemm(MINUS_ONE, left.from(half, 0), above, ONE, below);

  const lateZero = getrf(below, pivots.subarray(half));
  for (let i = half; i < steps; i++) pivots[i] += half;
  interchangeRows(left, half + 1, steps, pivots, 1);
  return earlyZero || (lateZero && half + lateZero);
}

routine({ s: 'sgetrf', d: 'dgetrf', c: 'cgetrf', z: 'zgetrf' }, 'Factors A = P L U with partial pivoting.')
  .with(luFormat)
  .with(dimensions)
  .matrix('a', 'lda', 'inout', ({ m, n }) => [m, n], 'A; afterwards L and U.')
  .integers('ipiv', 'out', ({ m, n }) => Math.min(m, n), PIVOTS)
  .info(SINGULAR)
  .blocked(LU_LEAF, LU_WHOLE)
  .runs(({ a, ipiv }) => ({ info: getrf(a, ipiv) }));
