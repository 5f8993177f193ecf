import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { BALANCING, balancingResults } from '../../lapack/qz/arguments';
import { NOT_CONVERGED, eigenproblem, eigenvectorJobs } from './arguments';
import { solveEigenproblem } from './method/eigenproblem';

function leastWork(n: number, sense: 'N' | 'E' | 'V' | 'B', scalesOrHasVectors: boolean): number {
  if (n === 0) return 1;
  if (sense === 'V' || sense === 'B') return COMPLEX ? 2 * n * (n + 1) : 2 * n * (n + 4) + 16;
  if (sense === 'E') return (COMPLEX ? 4 : 10) * n;
  return (!COMPLEX && scalesOrHasVectors ? 6 : 2) * n;
}

routine(
  { s: 'sggevx', d: 'dggevx', c: 'cggevx', z: 'zggevx' },
  'Computes the eigenvalues and eigenvectors of a pair (A, B), with a choice of balancing and with condition numbers.',
)
  .remarks('The Schur form and the condition numbers are those of the balanced pair.')
  .flag('balanc', 'NPSB', BALANCING)
  .with(eigenvectorJobs)
  .flag(
    'sense',
    'NEVB',
    "Condition numbers for nothing ('N'), the eigenvalues ('E'), the vectors ('V'), or both ('B').",
  )
  .with(eigenproblem)
  .with(balancingResults)
  .output('abnrm', 'real', 'The 1-norm of the balanced A.')
  .output('bbnrm', 'real', 'The 1-norm of the balanced B.')
  .realVector('rconde', 'out', ({ n }) => n, 'The reciprocal condition numbers of the eigenvalues, as s of tgsna.', {
    job: ({ sense }) => sense === 'E' || sense === 'B',
  })
  .realVector('rcondv', 'out', ({ n }) => n, 'Those of the eigenvectors, as its dif.', {
    job: ({ sense }) => sense === 'V' || sense === 'B',
  })
  .workspace('work')
  .workSize(
    'lwork',
    'work',
    ({ n, sense, balanc, jobvl, jobvr }) =>
      leastWork(n, sense, balanc === 'S' || balanc === 'B' || jobvl === 'V' || jobvr === 'V'),
    { asks: ({ n }) => 33 * n },
  )
  .workspace('rwork', 'real', { only: 'complex' })
  .workspace('iwork', 'integer')
  .workspace('bwork', 'boolean')
  .info(NOT_CONVERGED)
  .runs(({ balanc, a, b, alpha, beta, vl, vr, lscale, rscale, rconde, rcondv }) =>
    solveEigenproblem({ a, b, q: vl, z: vr }, { alpha, beta }, { balancing: balanc, lscale, rscale, rconde, rcondv }),
  );
