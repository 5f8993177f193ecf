import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { eigenproblem, eigenproblemEnd, eigenvectorJobs } from './arguments';
import { ggev } from './method/eigenproblem';

routine(
  { s: 'sggev', d: 'dggev', c: 'cggev', z: 'zggev' },
  'Computes the eigenvalues alpha / beta of a pair (A, B), and its left and right eigenvectors.',
)
  .with(eigenvectorJobs)
  .with(eigenproblem)
  .workspace('work')
  .workSize('lwork', 'work', ({ n }) => Math.max(1, (COMPLEX ? 2 : 8) * n), { asks: ({ n }) => 40 * n })
  .with(eigenproblemEnd)
  .runs(({ a, b, alpha, beta, vl, vr }) => ggev({ a, b, q: vl, z: vr }, { alpha, beta }));
