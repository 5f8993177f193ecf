import { rightHandSides } from '../../core/arguments';
import { fragment, routine } from '../../core/routine';
import { SINGULAR, type Whole, factorWork, splitResult, systemSizes } from '../../lapack/ldl/arguments';
import { fromTriangle, solve } from '../../lapack/ldl/method/factors';
import type { Symmetry } from '../../lapack/ldl/method/symmetry';
import { sytrf_rk } from '../../lapack/ldl/sytrf_rk';

function declaration(symmetry: Symmetry): Whole {
  return fragment()
    .with(systemSizes)
    .with(splitResult(symmetry))
    .with(rightHandSides)
    .with(factorWork)
    .info(`${SINGULAR} B is then left as it is.`)
    .scratch(({ n }) => n * n)
    .runs(({ uplo, a, e, ipiv, b }) => {
      const info = sytrf_rk(symmetry, uplo, a, e, ipiv);
      if (info === 0) solve(fromTriangle(symmetry, uplo, a, e, ipiv), b);
      return { info };
    });
}

routine(
  { s: 'ssysv_rk', d: 'dsysv_rk', c: 'csysv_rk', z: 'zsysv_rk' },
  'Solves A X = B for a symmetric A by the factorization of sytrf_rk.',
).with(declaration('T'));

routine({ c: 'chesv_rk', z: 'zhesv_rk' }, 'Solves A X = B for a Hermitian A by the factorization of hetrf_rk.').with(
  declaration('C'),
);
