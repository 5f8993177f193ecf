import { packed } from '../../core/arguments';
import { fragment, routine } from '../../core/routine';
import { type Whole, systemSizes } from '../../lapack/ldl/arguments';
import type { Symmetry } from '../../lapack/ldl/method/symmetry';
import { estimatorWork, expertSolutions, givenRightHandSides } from '../../lapack/refinement/arguments';
import { sysvx } from './sysvx';
import { givenOrMade } from './expert-arguments';
import { INDEFINITE_FACTORS, INDEFINITE_FAILURE, factorOrTake, indefinitePivots } from './unscaled-arguments';

function declaration(symmetry: Symmetry): Whole {
  return fragment()
    .with(factorOrTake)
    .with(systemSizes)
    .with(packed('ap', 'in', 'A triangle of A.', symmetry === 'C'))
    .packed('afp', 'inout', ({ n, uplo }) => [n, uplo], INDEFINITE_FACTORS, {
      hermitian: symmetry === 'C',
      ...givenOrMade,
    })
    .with(indefinitePivots)
    .with(givenRightHandSides)
    .with(expertSolutions)
    .with(estimatorWork)
    .info(INDEFINITE_FAILURE)
    .scratch(({ n }) => n * n)
    .runs(({ fact, uplo, ap, afp, ipiv, b, x, ferr, berr }) =>
      sysvx(symmetry, fact, uplo, ap, afp, ipiv, { b, x, ferr, berr }),
    );
}

routine(
  { s: 'sspsvx', d: 'dspsvx', c: 'cspsvx', z: 'zspsvx' },
  'Solves A X = B for a packed symmetric A by the factorization of sptrf, with refinement, a condition estimate and error bounds.',
).with(declaration('T'));

routine(
  { c: 'chpsvx', z: 'zhpsvx' },
  'Solves A X = B for a packed Hermitian A by the factorization of hptrf, with refinement, a condition estimate and error bounds.',
).with(declaration('C'));
