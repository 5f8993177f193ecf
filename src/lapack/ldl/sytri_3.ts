import { storedTriangle } from '../../core/arguments';
import { fragment, routine } from '../../core/routine';
import { NOT_INVERTIBLE, type Whole, splitFactors } from './arguments';
import { fromTriangle } from './method/factors';
import { invert } from './method/inverse';
import type { Symmetry } from './method/symmetry';

function declaration(symmetry: Symmetry): Whole {
  return fragment()
    .with(storedTriangle)
    .with(splitFactors(symmetry, 'inout'))
    .workspace('work')
    .workSize('lwork', 'work', ({ n }) => (n === 0 ? 1 : 4 * (n + 2)))
    .info(NOT_INVERTIBLE)
    .scratch(({ n }) => 2 * n * n)
    .runs(({ uplo, a, e, ipiv }) => invert(fromTriangle(symmetry, uplo, a, e, ipiv), a));
}

routine(
  { s: 'ssytri_3', d: 'dsytri_3', c: 'csytri_3', z: 'zsytri_3' },
  'Inverts a symmetric matrix, given the factors of sytrf_rk.',
).with(declaration('T'));

routine({ c: 'chetri_3', z: 'zhetri_3' }, 'Inverts a Hermitian matrix, given the factors of hetrf_rk.').with(
  declaration('C'),
);
