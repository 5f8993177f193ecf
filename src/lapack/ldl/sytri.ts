import { storedTriangle } from '../../core/arguments';
import { fragment, routine } from '../../core/routine';
import { INVERTED_FACTORS, NOT_INVERTIBLE, type Storage, type Whole, pivotsIn, stored } from './arguments';
import { fromProduct } from './method/factors';
import { invert } from './method/inverse';
import type { PivotRule } from './method/steps';
import type { Symmetry } from './method/symmetry';

export function inversion(symmetry: Symmetry, rule: PivotRule, storage: Storage): Whole {
  return fragment()
    .with(storedTriangle)
    .with(stored('a', 'inout', INVERTED_FACTORS, symmetry, storage))
    .with(pivotsIn(rule))
    .workspace('work')
    .info(NOT_INVERTIBLE)
    .scratch(({ n }) => 2 * n * n)
    .runs(({ uplo, a, ipiv }) => invert(fromProduct(symmetry, rule, uplo, a, ipiv), a));
}

routine(
  { s: 'ssytri', d: 'dsytri', c: 'csytri', z: 'zsytri' },
  'Inverts a symmetric matrix, given the factors of sytrf.',
).with(inversion('T', 'Bunch-Kaufman', 'full'));

routine({ c: 'chetri', z: 'zhetri' }, 'Inverts a Hermitian matrix, given the factors of hetrf.').with(
  inversion('C', 'Bunch-Kaufman', 'full'),
);
