import { storedTriangle } from '../../core/arguments';
import { fragment, routine } from '../../core/routine';
import { NOT_INVERTIBLE, type Whole, inverseBlock, splitFactors } from './arguments';
import { fromTriangle } from './method/factors';
import { invert } from './method/inverse';
import type { Symmetry } from './method/symmetry';

function declaration(symmetry: Symmetry): Whole {
  return fragment()
    .with(storedTriangle)
    .with(splitFactors(symmetry, 'inout'))
    .with(inverseBlock)
    .info(NOT_INVERTIBLE)
    .scratch(({ n }) => 2 * n * n)
    .runs(({ uplo, a, e, ipiv }) => invert(fromTriangle(symmetry, uplo, a, e, ipiv), a));
}

routine(
  { s: 'ssytri_3x', d: 'dsytri_3x', c: 'csytri_3x', z: 'zsytri_3x' },
  'Inverts a symmetric matrix, given the factors of sytrf_rk. It is the same as sytri_3.',
).with(declaration('T'));

routine(
  { c: 'chetri_3x', z: 'zhetri_3x' },
  'Inverts a Hermitian matrix, given the factors of hetrf_rk. It is the same as hetri_3.',
).with(declaration('C'));
