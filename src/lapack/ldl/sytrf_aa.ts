import { storedTriangle } from '../../core/arguments';
import { fragment, routine } from '../../core/routine';
import { type Whole, aasenResult } from './arguments';
import { aasen } from './method/aasen';
import type { Symmetry } from './method/symmetry';
import { LDL_PANEL } from './tuning';

function declaration(symmetry: Symmetry): Whole {
  return fragment()
    .with(storedTriangle)
    .with(aasenResult(symmetry))
    .workspace('work')
    .workSize('lwork', 'work', ({ n }) => (n <= 1 ? 1 : 2 * n), { asks: ({ n }) => 65 * n })
    .info()
    .blocked(LDL_PANEL)
    .runs(({ uplo, a, ipiv }) => aasen(symmetry, uplo, 1, a, ipiv));
}

routine(
  { s: 'ssytrf_aa', d: 'dsytrf_aa', c: 'csytrf_aa', z: 'zsytrf_aa' },
  "Factors a symmetric matrix as P A P^T = U^T T U or P A P^T = L T L^T by Aasen's method. T is tridiagonal, and U and L are unit triangles. A singular matrix is no error.",
).with(declaration('T'));

routine(
  { c: 'chetrf_aa', z: 'zhetrf_aa' },
  "Factors a Hermitian matrix as P A P^T = U^H T U or P A P^T = L T L^H by Aasen's method. T is tridiagonal, and U and L are unit triangles. A singular matrix is no error.",
).with(declaration('C'));
