import { columnCount, order } from '../../core/arguments';
import { real } from '../../core/precision';
import { routine } from '../../core/routine';
import type { RealVector, Vector } from '../../core/views';
import { copyVector } from '../../kernels/copy';
import { expertSolutions, givenRightHandSides } from '../../lapack/refinement/arguments';
import { type ExpertResult, solveExpertly } from '../../lapack/refinement/method/expert';
import type { Solutions } from '../../lapack/refinement/method/refine';
import { NOT_DEFINITE, hermitianDiagonals } from '../../lapack/tridiagonal-systems/arguments';
import { definiteSystem, ldlAsFactors } from '../../lapack/tridiagonal-systems/method/systems';
import { firstNotPositive, pttrf } from '../../lapack/tridiagonal-systems/pttrf';
import { givenOrMade } from './expert-arguments';
import { EITHER_WAY, NO_SOLUTION, factorOrTake } from './unscaled-arguments';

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
  .with(factorOrTake)
  .with(order)
  .with(columnCount)
  .with(hermitianDiagonals('in', 'The diagonal of A.', 'The subdiagonal of A.'))
  .realVector('df', 'inout', ({ n }) => n, `The diagonal of D. ${EITHER_WAY}`, givenOrMade)
  .vector('ef', 'inout', ({ n }) => n - 1, `The subdiagonal of L. ${EITHER_WAY}`, givenOrMade)
  .with(givenRightHandSides)
  .with(expertSolutions)
  .workspace('work')
  .workspace('rwork', 'real', { only: 'complex' })
  .info(`${NOT_DEFINITE} ${NO_SOLUTION}`)
  .runs(({ fact, d, e, df, ef, b, x, ferr, berr }) => ptsvx(fact, d, e, df, ef, { b, x, ferr, berr }));
