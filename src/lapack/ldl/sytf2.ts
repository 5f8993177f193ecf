import { storedTriangle } from '../../core/arguments';
import { fragment, routine } from '../../core/routine';
import { FACTORED, SINGULAR, type Storage, type Whole, pivotsOut, stored } from './arguments';
import type { PivotRule } from './method/steps';
import type { Symmetry } from './method/symmetry';
import { sytrf } from './sytrf';

export function factorizationWithoutWork(symmetry: Symmetry, rule: PivotRule, storage: Storage): Whole {
  return fragment()
    .with(storedTriangle)
    .with(stored('a', 'inout', FACTORED, symmetry, storage))
    .with(pivotsOut(rule))
    .info(SINGULAR)
    .runs(({ uplo, a, ipiv }) => ({ info: sytrf(symmetry, rule, uplo, a, ipiv) }));
}

routine(
  { s: 'ssytf2', d: 'dsytf2', c: 'csytf2', z: 'zsytf2' },
  'Factors a symmetric matrix as A = U D U^T or A = L D L^T. It is sytrf without the workspace.',
).with(factorizationWithoutWork('T', 'Bunch-Kaufman', 'full'));

routine(
  { c: 'chetf2', z: 'zhetf2' },
  'Factors a Hermitian matrix as A = U D U^H or A = L D L^H. It is hetrf without the workspace.',
).with(factorizationWithoutWork('C', 'Bunch-Kaufman', 'full'));
