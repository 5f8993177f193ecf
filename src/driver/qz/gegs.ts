import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { NOT_CONVERGED, schurPair, schurResults, schurVectorJobs } from './arguments';
import { gges } from './method/schur-form';

routine(
  { s: 'sgegs', d: 'dgegs', c: 'cgegs', z: 'zgegs' },
  'The deprecated form of gges, without sorting: the generalized Schur form (A, B) = Q (S, T) Z^H.',
)
  .with(schurVectorJobs)
  .with(schurPair)
  .with(schurResults)
  .workspace('work')
  .workSize('lwork', 'work', ({ n }) => Math.max(1, (COMPLEX ? 2 : 4) * n), { asks: ({ n }) => 35 * n })
  .workspace('rwork', 'real', { only: 'complex' })
  .info(NOT_CONVERGED)
  .runs(({ a, b, alpha, beta, vsl, vsr }) => gges({ a, b, q: vsl, z: vsr }, { alpha, beta }, null));
