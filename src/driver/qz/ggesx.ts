import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { NOT_SORTED, schurVectorJobs, sortedPair, sorting } from './arguments';
import { gges } from './method/schur-form';

routine(
  { s: 'sggesx', d: 'dggesx', c: 'cggesx', z: 'zggesx' },
  'Computes the generalized Schur form (A, B) = Q (S, T) Z^H, with selected eigenvalues at the top and their condition.',
)
  .with(schurVectorJobs)
  .with(sorting)
  .flag(
    'sense',
    'NEVB',
    "Condition numbers for nothing ('N'), the selected eigenvalues ('E'), their deflating subspaces ('V'), or both ('B').",
  )
  .require('sense', ({ sort, sense }) => sort === 'S' || sense === 'N', "'N' unless sort is 'S'")
  .with(sortedPair)
  .realVector('rconde', 'out', () => 2, 'Reciprocal condition numbers of their average: pl and pr of tgsen.', {
    job: ({ sense }) => sense === 'E' || sense === 'B',
  })
  .realVector('rcondv', 'out', () => 2, 'Those of the subspaces: its dif, from the Frobenius norm.', {
    job: ({ sense }) => sense === 'V' || sense === 'B',
  })
  .workspace('work')
  .workSize('lwork', 'work', ({ n }) => (n === 0 ? 1 : COMPLEX ? 2 * n : Math.max(8 * n, 6 * n + 16)), {
    asks: ({ n, sense }) => n && Math.max(39 * n + 16, sense === 'N' ? 0 : Math.floor((n * n) / 2)),
  })
  .workspace('rwork', 'real', { only: 'complex' })
  .workspace('iwork', 'integer')
  .workSize('liwork', 'iwork', ({ n, sense }) => (sense === 'N' || n === 0 ? 1 : n + (COMPLEX ? 2 : 6)))
  .workspace('bwork', 'boolean')
  .info(NOT_SORTED)
  .runs(({ selctg, a, b, alpha, beta, vsl, vsr, rconde, rcondv }) =>
    gges({ a, b, q: vsl, z: vsr }, { alpha, beta }, selctg, rconde, rcondv),
  );
