import { fragment, routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { schurInfo, schurJobs, schurProblem } from './arguments';
import { sortedSchur } from './method/sorted-schur';

routine(
  { s: 'sgeesx', d: 'dgeesx', c: 'cgeesx', z: 'zgeesx' },
  'The Schur form A = Z T Z^H, with selected eigenvalues first, and the condition of that cluster and its subspace.',
)
  .with(schurJobs)
  .flag('sense', 'BNEV', "Computes rconde ('E'), rcondv ('V'), both ('B') or neither ('N').")
  .require('sense', ({ sort, sense }) => sort === 'S' || sense === 'N', "'N' without sorting")
  .with(schurProblem)
  .output(
    'rconde',
    'real',
    'A lower bound on the reciprocal condition number of the mean of the selected eigenvalues.',
    {
      used: ({ sense }) => sense === 'E' || sense === 'B',
    },
  )
  .output('rcondv', 'real', 'An estimate of the reciprocal condition number of their subspace.', {
    used: ({ sense }) => sense === 'V' || sense === 'B',
  })
  .workspace('work')
  .workSize('lwork', 'work', ({ n }) => Math.max(1, (COMPLEX ? 2 : 3) * n), {
    asks: ({ sense, n }) => Math.max(34 * n, sense === 'N' ? 0 : n + Math.floor((n * n) / 2)),
  })
  .inReal(
    fragment<{ sense: string; n: number }>()
      .workspace('iwork', 'integer')
      .workSize('liwork', 'iwork', () => 1, {
        asks: ({ sense, n }) => (sense === 'V' || sense === 'B' ? Math.floor((n * n) / 4) : 1),
      }),
  )
  .with(schurInfo)
  .scratch(({ n }) => 2 * n * n + 600 * n)
  .runs(({ select, sense, a, w, vs }) => sortedSchur(select, sense, a, w, vs));
