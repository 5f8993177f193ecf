import { columnCount, order } from '../../core/arguments';
import { real } from '../../core/precision';
import { routine } from '../../core/routine';
import type { RealVector, Vector } from '../../core/views';
import { copyVector } from '../../kernels/copy';
import { NEARLY_SINGULAR, expertSolutions, givenRightHandSides } from '../../lapack/refinement/arguments';
import { type ExpertResult, solveExpertly } from '../../lapack/refinement/method/expert';
import type { Solutions } from '../../lapack/refinement/method/refine';
import { NOT_DEFINITE, hermitianDiagonals } from '../../lapack/tridiagonal-systems/arguments';
import { definiteSystem, ldlAsFactors } from '../../lapack/tridiagonal-systems/method/systems';
import { firstNotPositive, pttrf } from '../../lapack/tridiagonal-systems/pttrf';

export function ptsvx(
  fact: 'N' | 'F',
  d: RealVector,
  e: Vector,
  df: RealVector,
  ef: Vector,
  solutions: Solutions,
): ExpertResult {
  if (fact === 'N') {
    real(copyVector)(d, df);
    copyVector(e, ef);
  }
  const info = fact === 'N' ? pttrf(df, ef) : firstNotPositive(df);
  return solveExpertly(definiteSystem(d, e, ldlAsFactors(df, ef)), info, solutions);
}

routine(
  { s: 'sptsvx', d: 'dptsvx', c: 'cptsvx', z: 'zptsvx' },
  'Solves A X = B for a positive definite tridiagonal A by the factorization of pttrf, with refinement, the condition number and error bounds.',
)
  .flag('fact', 'NF', "Whether to factor A ('N'), or its factors are given ('F').")
  .with(order)
  .with(columnCount)
  .with(hermitianDiagonals('in', 'The diagonal of A.', 'The subdiagonal of A.'))
  .realVector('df', 'inout', ({ n }) => n, "The diagonal of D, which comes in ('F') or goes out ('N').", {
    reads: ({ fact }) => fact === 'F',
    stores: ({ fact }) => fact === 'N',
  })
  .vector('ef', 'inout', ({ n }) => n - 1, 'Likewise the subdiagonal of L.', {
    reads: ({ fact }) => fact === 'F',
    stores: ({ fact }) => fact === 'N',
  })
  .with(givenRightHandSides)
  .with(expertSolutions)
  .workspace('work')
  .workspace('rwork', 'real', { only: 'complex' })
  .info(`${NOT_DEFINITE} rcond is then 0, and X is not computed. ${NEARLY_SINGULAR}`)
  .runs(({ fact, d, e, df, ef, b, x, ferr, berr }) => ptsvx(fact, d, e, df, ef, { b, x, ferr, berr }));
