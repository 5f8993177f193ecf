import { rightHandSides } from '../../core/arguments';
import { fragment, routine } from '../../core/routine';
import { SINGULAR_T, type Whole, systemSizes, twoStageResult, twoStageWork } from '../../lapack/ldl/arguments';
import type { Symmetry } from '../../lapack/ldl/method/symmetry';
import { sytrf_aa_2stage } from '../../lapack/ldl/sytrf_aa_2stage';
import { sytrs_aa_2stage } from '../../lapack/ldl/sytrs_aa_2stage';

function declaration(symmetry: Symmetry): Whole {
  return fragment()
    .with(systemSizes)
    .with(twoStageResult(symmetry))
    .with(rightHandSides)
    .with(twoStageWork)
    .info(SINGULAR_T)
    .runs(({ uplo, a, tb, ipiv, ipiv2, b }) => {
      const info = sytrf_aa_2stage(symmetry, uplo, a, tb, ipiv, ipiv2);
      if (info === 0 && b.rows > 0 && b.cols > 0) sytrs_aa_2stage(symmetry, uplo, a, tb, ipiv, ipiv2, b);
      return { info };
    });
}

routine(
  { s: 'ssysv_aa_2stage', d: 'dsysv_aa_2stage', c: 'csysv_aa_2stage', z: 'zsysv_aa_2stage' },
  'Solves A X = B for a symmetric A by the factorization of sytrf_aa_2stage.',
).with(declaration('T'));

routine(
  { c: 'chesv_aa_2stage', z: 'zhesv_aa_2stage' },
  'Solves A X = B for a Hermitian A by the factorization of hetrf_aa_2stage.',
).with(declaration('C'));
