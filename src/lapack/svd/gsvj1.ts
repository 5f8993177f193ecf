import { routine } from '../../core/routine';
import { partialJob, partialProblem, runSweeps } from './method/jacobi/partial';

routine(
  { s: 'sgsvj1', d: 'dgsvj1', c: 'cgsvj1', z: 'zgsvj1' },
  'Sweeps of one-sided Jacobi rotations between the first n1 columns and the others.',
)
  .with(partialJob)
  .size('n1', 'Columns in the first group.')
  .require(
    'n1',
    ({ n, n1 }) => n1 <= n,
    ({ n }) => `at most n = ${n}`,
  )
  .with(partialProblem)
  .sample({ n1: 1 })
  .runs(({ n1, a, d, sva, v, tol, nsweep }) =>
    runSweeps({ a, d, sva, v, tol, nsweep }, (jacobi) => jacobi.sweepAcross(n1)),
  );
