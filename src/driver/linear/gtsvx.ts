import { columnCount, operation, order } from '../../core/arguments';
import { routine } from '../../core/routine';
import { copyVector } from '../../kernels/copy';
import { estimatorWork, expertSolutions, givenRightHandSides } from '../../lapack/refinement/arguments';
import { type ExpertResult, solveExpertly } from '../../lapack/refinement/method/expert';
import type { Solutions } from '../../lapack/refinement/method/refine';
import type { Trans } from '../../lapack/refinement/method/system';
import { PIVOTS, SECOND_SUPERDIAGONAL, diagonals } from '../../lapack/tridiagonal-systems/arguments';
import { firstZeroPivot, gttrf } from '../../lapack/tridiagonal-systems/gttrf';
import { tridiagonalSystem } from '../../lapack/tridiagonal-systems/method/systems';
import type { Tridiagonal, TridiagonalLu } from '../../lapack/tridiagonal-systems/method/tridiagonal';
import { givenOrMade } from './expert-arguments';
import { EITHER_WAY, NO_SOLUTION, factorOrTake } from './unscaled-arguments';

export function gtsvx(
  fact: 'N' | 'F',
  trans: Trans,
  a: Tridiagonal,
  lu: TridiagonalLu,
  solutions: Solutions,
): ExpertResult {
  if (fact === 'N') {
    copyVector(a.dl, lu.dl);
    copyVector(a.d, lu.d);
    copyVector(a.du, lu.du);
  }
  return solveExpertly(tridiagonalSystem(trans, a, lu), fact === 'N' ? gttrf(lu) : firstZeroPivot(lu), solutions);
}

routine(
  { s: 'sgtsvx', d: 'dgtsvx', c: 'cgtsvx', z: 'zgtsvx' },
  'Solves op(A) X = B for a tridiagonal A by the factorization of gttrf, with refinement, a condition estimate and error bounds.',
)
  .with(factorOrTake)
  .with(operation)
  .with(order)
  .with(columnCount)
  .with(diagonals)
  .vector('dlf', 'inout', ({ n }) => n - 1, `The multipliers of L. ${EITHER_WAY} So are the next four.`, givenOrMade)
  .vector('df', 'inout', ({ n }) => n, 'The diagonal of U.', givenOrMade)
  .vector('duf', 'inout', ({ n }) => n - 1, 'The first superdiagonal of U.', givenOrMade)
  .vector('du2', 'inout', ({ n }) => n - 2, SECOND_SUPERDIAGONAL, givenOrMade)
  .pivots('ipiv', 'inout', ({ n }) => n, 'rows', PIVOTS, givenOrMade)
  .with(givenRightHandSides)
  .with(expertSolutions)
  .with(estimatorWork)
  .info(`i <= n if U(i,i) is exactly zero; ${NO_SOLUTION}`)
  .runs(({ fact, trans, dl, d, du, dlf, df, duf, du2, ipiv, b, x, ferr, berr }) =>
    gtsvx(fact, trans, { dl, d, du }, { dl: dlf, d: df, du: duf, du2, pivots: ipiv }, { b, x, ferr, berr }),
  );
