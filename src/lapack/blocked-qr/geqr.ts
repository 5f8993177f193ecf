import { dimensions } from '../../core/arguments';
import { routine } from '../../core/routine';
import type { Matrix, Vector } from '../../core/views';
import { OPAQUE, factoredColumns, twoQueries } from './arguments';
import { latsqr } from './latsqr';
import { answeredSize, planBlocks, sizeOfPlan, writePlan } from './method/plan';

/** T has exactly the size that its plan takes. */
export function geqr(a: Matrix, t: Vector): void {
  const plan = planBlocks(a.rows, a.cols, t.length);
  const triangles = writePlan(plan, Math.min(a.rows, a.cols), t);
  if (plan.cols > 0) latsqr(a, plan.mb, triangles);
}

routine(
  { s: 'sgeqr', d: 'dgeqr', c: 'cgeqr', z: 'zgeqr' },
  'Factors A = Q R by the method that suits its shape. gemqr applies Q.',
)
  .with(dimensions)
  .with(factoredColumns)
  .vector('t', 'out', 'later', OPAQUE, { whole: true })
  .workSize('tsize', 't', ({ m, n }) => 5 + Math.min(m, n))
  .length('t', ({ m, n, tsize }) => sizeOfPlan(planBlocks(m, n, tsize)))
  .workspace('work')
  .workSize('lwork', 'work', ({ m, n }) => (m === 0 ? 1 : Math.max(1, n)))
  .with(twoQueries)
  .answers('t', ({ m, n, tsize, lwork }) => [answeredSize(m, n, tsize, lwork)])
  .info()
  .runs(({ a, t }) => geqr(a, t));
