import { EPS } from '../../../core/precision';
import type { RealVector } from '../../../core/views';
import { copy } from '../../../kernels/copy';
import { wholeMatrix } from '../../../core/band';
import { scaleBand } from '../../../kernels/scaling';
import { conditionOf } from './condition';
import { spreadOf } from './equilibrate';
import { type Solutions, refine } from './refine';
import type { System } from './system';

export interface ExpertResult {
  rcond: number;
  info: number;
}

/**
 * What an expert driver does once it has factored: estimate the condition, solve, and refine. `info` is that of the
 * factorization. If the system's matrix is diag(rows) op(A) diag(cols), X still solves op(A) X = B, and B is scaled.
 */
export function solveExpertly(
  system: System,
  info: number,
  solutions: Solutions,
  rows: RealVector | null = null,
  cols: RealVector | null = null,
): ExpertResult {
  const { b, x, ferr } = solutions;
  if (rows) scaleBand(wholeMatrix(b), rows, null);
  if (info > 0) return { rcond: 0, info };
  const rcond = conditionOf(system);
  copy(b, x);
  if (x.rows > 0 && x.cols > 0) system.factors.solve(system.trans, x);
  refine(system, solutions);
  if (cols) {
    scaleBand(wholeMatrix(x), cols, null);
    const spread = spreadOf(cols);
    for (let j = 0; j < x.cols; j++) ferr.set(j, ferr.get(j) / spread);
  }
  return { rcond, info: rcond < EPS ? x.rows + 1 : 0 };
}
