import { rightHandSides } from '../../core/arguments';
import { fragment, routine } from '../../core/routine';
import { SINGULAR_T, type Whole, aasenResult, systemSizes } from '../../lapack/ldl/arguments';
import { aasen } from '../../lapack/ldl/method/aasen';
import type { Symmetry } from '../../lapack/ldl/method/symmetry';
import { sytrs_aa } from '../../lapack/ldl/sytrs_aa';

function declaration(symmetry: Symmetry): Whole {
  return fragment()
    .with(systemSizes)
    .with(aasenResult(symmetry))
    .with(rightHandSides)
    .workspace('work')
    .workSize('lwork', 'work', ({ n }) => Math.max(2 * n, 3 * n - 2), { asks: ({ n }) => 65 * n })
    .info(SINGULAR_T)
    .runs(({ uplo, a, ipiv, b }) => {
      aasen(symmetry, uplo, 1, a, ipiv);
      return { info: b.rows > 0 && b.cols > 0 ? sytrs_aa(symmetry, uplo, a, ipiv, b) : 0 };
    });
}

routine(
  { s: 'ssysv_aa', d: 'dsysv_aa', c: 'csysv_aa', z: 'zsysv_aa' },
  "Solves A X = B for a symmetric A by Aasen's factorization, that of sytrf_aa.",
).with(declaration('T'));

routine(
  { c: 'chesv_aa', z: 'zhesv_aa' },
  "Solves A X = B for a Hermitian A by Aasen's factorization, that of hetrf_aa.",
).with(declaration('C'));
