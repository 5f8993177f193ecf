import { rightHandSides } from '../../core/arguments';
import { fragment, routine } from '../../core/routine';
import { FACTORS, type Storage, type Whole, pivotsIn, stored, systemSizes } from './arguments';
import { fromProduct, solve } from './method/factors';
import type { PivotRule } from './method/steps';
import type { Symmetry } from './method/symmetry';

export function solution(symmetry: Symmetry, rule: PivotRule, storage: Storage): Whole {
  return fragment()
    .with(systemSizes)
    .with(stored('a', 'in', FACTORS, symmetry, storage))
    .with(pivotsIn(rule))
    .with(rightHandSides)
    .info()
    .skips(({ n, nrhs }) => n === 0 || nrhs === 0)
    .scratch(({ n }) => n * n)
    .runs(({ uplo, a, ipiv, b }) => solve(fromProduct(symmetry, rule, uplo, a, ipiv), b));
}

routine(
  { s: 'ssytrs', d: 'dsytrs', c: 'csytrs', z: 'zsytrs' },
  'Solves A X = B for a symmetric A with the factors of sytrf. It does not test for singularity.',
).with(solution('T', 'Bunch-Kaufman', 'full'));

routine(
  { c: 'chetrs', z: 'zhetrs' },
  'Solves A X = B for a Hermitian A with the factors of hetrf. It does not test for singularity.',
).with(solution('C', 'Bunch-Kaufman', 'full'));
