import { routine } from '../../core/routine';
import { partialJob, partialProblem, runSweeps } from './method/jacobi/partial';

routine(
  { s: 'sgsvj0', d: 'dgsvj0', c: 'cgsvj0', z: 'zgsvj0' },
  "Sweeps of one-sided Jacobi rotations over all pairs of columns, row-cyclic with de Rijk's pivoting.",
)
  .with(partialJob)
  .with(partialProblem)
  .runs(({ a, d, sva, v, tol, nsweep }) =>
    runSweeps({ a, d, sva, v, tol, nsweep }, (jacobi) => jacobi.sweepAllPairs()),
  );
