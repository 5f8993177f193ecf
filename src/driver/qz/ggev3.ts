import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { eigenproblem, eigenproblemEnd, eigenvectorJobs, multishiftWork } from './arguments';
import { ggev } from './method/eigenproblem';

routine(
  { s: 'sggev3', d: 'dggev3', c: 'cggev3', z: 'zggev3' },
  'The eigenvalues and eigenvectors of a pair (A, B), exactly as ggev computes them.',
)
  .with(eigenvectorJobs)
  .with(eigenproblem)
  .workspace('work')
  .workSize('lwork', 'work', ({ n }) => Math.max(1, (COMPLEX ? 2 : 8) * n), { asks: ({ n }) => multishiftWork(n) })
  .with(eigenproblemEnd)
  .runs(({ a, b, alpha, beta, vl, vr }) => ggev({ a, b, q: vl, z: vr }, { alpha, beta }));
