import { fragment, routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import type { Matrix } from '../../core/views';
import { copy } from '../../kernels/copy';
import { type Whole, stored, systemSizes } from '../../lapack/ldl/arguments';
import { firstZeroPivot, fromProduct } from '../../lapack/ldl/method/factors';
import type { Symmetry } from '../../lapack/ldl/method/symmetry';
import { asSystem } from '../../lapack/ldl/method/system';
import { sytrf } from '../../lapack/ldl/sytrf';
import { expertSolutions, givenRightHandSides } from '../../lapack/refinement/arguments';
import { type ExpertResult, solveExpertly } from '../../lapack/refinement/method/expert';
import type { Solutions } from '../../lapack/refinement/method/refine';
import { givenOrMade } from './expert-arguments';
import { INDEFINITE_FACTORS, INDEFINITE_FAILURE, factorOrTake, indefinitePivots } from './unscaled-arguments';

export function sysvx(
  symmetry: Symmetry,
  fact: 'N' | 'F',
  uplo: 'U' | 'L',
  a: Matrix,
  af: Matrix,
  ipiv: Int32Array,
  solutions: Solutions,
): ExpertResult {
  if (fact === 'N') {
    copy(a, af);
    sytrf(symmetry, 'Bunch-Kaufman', uplo, af, ipiv);
  }
  const ldl = fromProduct(symmetry, 'Bunch-Kaufman', uplo, af, ipiv);
  return solveExpertly(asSystem(a, ldl), firstZeroPivot(ldl), solutions);
}

function declaration(symmetry: Symmetry): Whole {
  return fragment()
    .with(factorOrTake)
    .with(systemSizes)
    .with(stored('a', 'in', 'A triangle of A.', symmetry))
    .matrix('af', 'ldaf', 'inout', ({ n }) => [n, n], INDEFINITE_FACTORS, {
      part: ({ uplo }) => uplo,
      hermitian: symmetry === 'C',
      ...givenOrMade,
    })
    .with(indefinitePivots)
    .with(givenRightHandSides)
    .with(expertSolutions)
    .workspace('work')
    .workSize('lwork', 'work', ({ n }) => Math.max(1, (COMPLEX ? 2 : 3) * n), {
      asks: ({ fact, n }) => (fact === 'N' ? 64 * n : 0),
    })
    .workspace('iwork', 'integer', { only: 'real' })
    .workspace('rwork', 'real', { only: 'complex' })
    .info(INDEFINITE_FAILURE)
    .scratch(({ n }) => n * n)
    .runs(({ fact, uplo, a, af, ipiv, b, x, ferr, berr }) =>
      sysvx(symmetry, fact, uplo, a, af, ipiv, { b, x, ferr, berr }),
    );
}

routine(
  { s: 'ssysvx', d: 'dsysvx', c: 'csysvx', z: 'zsysvx' },
  'Solves A X = B for a symmetric A by the factorization of sytrf, with refinement, a condition estimate and error bounds.',
).with(declaration('T'));

routine(
  { c: 'chesvx', z: 'zhesvx' },
  'Solves A X = B for a Hermitian A by the factorization of hetrf, with refinement, a condition estimate and error bounds.',
).with(declaration('C'));
