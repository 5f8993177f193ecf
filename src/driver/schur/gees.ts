import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { schurInfo, schurJobs, schurProblem } from './arguments';
import { sortedSchur } from './method/sorted-schur';

routine(
  { s: 'sgees', d: 'dgees', c: 'cgees', z: 'zgees' },
  'The Schur form A = Z T Z^H of a general matrix, with selected eigenvalues first.',
)
  .with(schurJobs)
  .with(schurProblem)
  .workspace('work')
  .workSize('lwork', 'work', ({ n }) => Math.max(1, (COMPLEX ? 2 : 3) * n), { asks: ({ n }) => 34 * n })
  .with(schurInfo)
  .scratch(({ jobvs, n }) => (jobvs === 'V' ? n * n : 0) + 600 * n)
  .runs(({ select, a, w, vs }) => sortedSchur(select, 'N', a, w, vs));
