import { storedTriangle } from '../../core/arguments';
import { fragment, routine } from '../../core/routine';
import { INVERTED_FACTORS, NOT_INVERTIBLE, type Whole, pivotsIn, stored } from './arguments';
import { fromProduct } from './method/factors';
import { invert } from './method/inverse';
import type { Symmetry } from './method/symmetry';

function declaration(symmetry: Symmetry): Whole {
  return fragment()
    .with(storedTriangle)
    .with(stored('a', 'inout', INVERTED_FACTORS, symmetry))
    .with(pivotsIn('Bunch-Kaufman'))
    .workspace('work')
    .workSize('lwork', 'work', ({ n }) => n, { asks: ({ n }) => (n <= 64 ? 4 * (n + 2) : 67 * (n + 65)) })
    .info(NOT_INVERTIBLE)
    .scratch(({ n }) => 2 * n * n)
    .runs(({ uplo, a, ipiv }) => invert(fromProduct(symmetry, 'Bunch-Kaufman', uplo, a, ipiv), a));
}

routine(
  { s: 'ssytri2', d: 'dsytri2', c: 'csytri2', z: 'zsytri2' },
  'Inverts a symmetric matrix, given the factors of sytrf. It is the same as sytri.',
).with(declaration('T'));

routine(
  { c: 'chetri2', z: 'zhetri2' },
  'Inverts a Hermitian matrix, given the factors of hetrf. It is the same as hetri.',
).with(declaration('C'));
