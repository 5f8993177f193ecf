import { rightHandSides } from '../../core/arguments';
import { fragment, routine } from '../../core/routine';
import type { Matrix } from '../../core/views';
import { cloneVector } from '../../kernels/copy';
import { solveTridiagonal } from '../tridiagonal-systems/method/direct-solve';
import { SINGULAR_T, type Whole, stored, systemSizes } from './arguments';
import { asLower, solveAasen } from './method/aasen';
import { type Symmetry, facingVector } from './method/symmetry';

/** Returns 0, or the step, counted from 1, at which the elimination in T meets a zero pivot. */
export function sytrs_aa(symmetry: Symmetry, uplo: 'U' | 'L', a: Matrix, ipiv: Int32Array, b: Matrix): number {
  const beside = asLower(uplo, a).from(1, 0).diagonal();
  const [given, image] = [cloneVector(beside), cloneVector(facingVector(symmetry, beside))];
  const [dl, du] = uplo === 'L' ? [given, image] : [image, given];
  return solveAasen(symmetry, uplo, 1, a, ipiv, b, (x) =>
    solveTridiagonal({ dl, d: cloneVector(a.diagonal()), du }, x),
  );
}

function declaration(symmetry: Symmetry): Whole {
  return fragment()
    .with(systemSizes)
    .with(stored('a', 'in', 'T, and U or L, as the factorization leaves them.', symmetry))
    .pivots('ipiv', 'in', ({ n }) => n, 'rows', 'The pivots of the factorization.')
    .with(rightHandSides)
    .workspace('work')
    .workSize('lwork', 'work', ({ n, nrhs }) => (n === 0 || nrhs === 0 ? 1 : 3 * n - 2))
    .info(SINGULAR_T)
    .skips(({ n, nrhs }) => n === 0 || nrhs === 0)
    .runs(({ uplo, a, ipiv, b }) => ({ info: sytrs_aa(symmetry, uplo, a, ipiv, b) }));
}

routine(
  { s: 'ssytrs_aa', d: 'dsytrs_aa', c: 'csytrs_aa', z: 'zsytrs_aa' },
  'Solves A X = B for a symmetric A with the factors of sytrf_aa.',
).with(declaration('T'));

routine({ c: 'chetrs_aa', z: 'zhetrs_aa' }, 'Solves A X = B for a Hermitian A with the factors of hetrf_aa.').with(
  declaration('C'),
);
