import { routine } from '../../core/routine';
import type { Matrix } from '../../core/views';
import { eigenvectorProblem } from './arguments';
import { blockFrom } from './method/blocks';
import { type Side, selectedEigenvectors, transformedEigenvectors } from './method/eigenvectors';
import { normalizeEach, normalizeLargest } from './method/normalization';
import { enterSafeRange } from './method/range';

/** Leaves only the first flag of each selected block set, and returns the rows of those blocks. */
export function standardizeSelection(t: Matrix, select: Int32Array): number {
  let count = 0;
  for (let k = 0, order = 1; k < t.rows; k += order) {
    order = blockFrom(t, k);
    if (order === 2) [select[k], select[k + 1]] = [select[k] | select[k + 1], 0];
    count += select[k] * order;
  }
  return count;
}

/** The eigenvectors of T, which may be rescaled, or of Q T Q^H. Returns the columns that they take. */
export function trevc(
  transforms: boolean,
  select: Int32Array | null,
  t: Matrix,
  vl: Matrix | null,
  vr: Matrix | null,
): number {
  const count = select ? standardizeSelection(t, select) : t.rows;
  enterSafeRange(t);
  const compute = (side: Side, v: Matrix): void => {
    if (!transforms) return selectedEigenvectors(side, t, select, v.sliceColumns(0, count));
    transformedEigenvectors(side, t, v);
    normalizeEach(t, v, normalizeLargest);
  };
  if (vl) compute('L', vl);
  if (vr) compute('R', vr);
  return count;
}

routine({ s: 'strevc', d: 'dtrevc', c: 'ctrevc', z: 'ztrevc' }, 'Eigenvectors of a Schur form; the same as trevc3.')
  .with(eigenvectorProblem)
  .workspace('rwork', 'real', { only: 'complex' })
  .info()
  .runs(({ howmny, select, t, vl, vr }) => ({ m: trevc(howmny === 'B', select, t, vl, vr) }));
