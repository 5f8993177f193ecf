import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { NOT_SORTED, multishiftWork, schurVectorJobs, sortedPair, sorting } from './arguments';
import { gges } from './method/schur-form';

routine(
  { s: 'sgges3', d: 'dgges3', c: 'cgges3', z: 'zgges3' },
  'The generalized Schur form (A, B) = Q (S, T) Z^H, exactly as gges computes it.',
)
  .with(schurVectorJobs)
  .with(sorting)
  .with(sortedPair)
  .workspace('work')
  .workSize('lwork', 'work', ({ n }) => (n === 0 ? 1 : COMPLEX ? 2 * n : 6 * n + 16), {
    asks: ({ n }) => multishiftWork(n),
  })
  .workspace('rwork', 'real', { only: 'complex' })
  .workspace('bwork', 'boolean')
  .info(NOT_SORTED)
  .runs(({ selctg, a, b, alpha, beta, vsl, vsr }) => gges({ a, b, q: vsl, z: vsr }, { alpha, beta }, selctg));
