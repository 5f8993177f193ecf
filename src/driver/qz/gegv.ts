import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { eigenproblem, eigenproblemEnd, eigenvectorJobs } from './arguments';
import { ggev } from './method/eigenproblem';

routine(
  { s: 'sgegv', d: 'dgegv', c: 'cgegv', z: 'zgegv' },
  'The deprecated name of ggev: the eigenvalues and eigenvectors of a pair (A, B).',
)
  .with(eigenvectorJobs)
  .with(eigenproblem)
  .workspace('work')
  .workSize('lwork', 'work', ({ n }) => Math.max(1, (COMPLEX ? 2 : 8) * n), { asks: ({ n }) => 40 * n })
  .with(eigenproblemEnd)
  .runs(({ a, b, alpha, beta, vl, vr }) => ggev({ a, b, q: vl, z: vr }, { alpha, beta }));
