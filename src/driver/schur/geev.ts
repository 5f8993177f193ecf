import { scratchRealVector } from '../../core/real-scratch';
import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import type { Matrix, SplitVector } from '../../core/views';
import { eigenproblem, eigenproblemInfo, vectorJobs } from './arguments';
import { eigensystem } from './method/eigensystem';

/** The eigenvalues and eigenvectors of a finite A, which is destroyed. All columns are contiguous. Returns INFO. */
export function geev(a: Matrix, w: SplitVector, vl: Matrix | null, vr: Matrix | null): number {
  return a.rows === 0 ? 0 : eigensystem('B', a, w, vl, vr, scratchRealVector(a.rows), null);
}

routine({ s: 'sgeev', d: 'dgeev', c: 'cgeev', z: 'zgeev' }, 'The eigenvalues and eigenvectors of a general matrix.')
  .with(vectorJobs)
  .with(eigenproblem)
  .workspace('work')
  .workSize(
    'lwork',
    'work',
    ({ jobvl, jobvr, n }) => Math.max(1, (COMPLEX ? 2 : jobvl === 'V' || jobvr === 'V' ? 4 : 3) * n),
    {
      asks: ({ n }) => 130 * n,
    },
  )
  .workspace('rwork', 'real', { only: 'complex' })
  .with(eigenproblemInfo)
  .scratch(({ jobvl, jobvr, n }) => (jobvl === 'V' || jobvr === 'V' ? 2 * n * n : 0) + 600 * n)
  .runs(({ a, w, vl, vr }) => ({ info: geev(a, w, vl, vr) }));
