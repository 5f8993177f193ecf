import { storedTriangle } from '../../core/arguments';
import { fragment, routine } from '../../core/routine';
import { conditionFromNorm } from '../refinement/arguments';
import { FACTORS, type Storage, type Whole, pivotsIn, stored } from './arguments';
import { fromProduct } from './method/factors';
import type { PivotRule } from './method/steps';
import type { Symmetry } from './method/symmetry';
import { conditionOfLdl } from './method/system';

export function estimation(symmetry: Symmetry, rule: PivotRule, storage: Storage): Whole {
  return fragment()
    .with(storedTriangle)
    .with(stored('a', 'in', FACTORS, symmetry, storage))
    .with(pivotsIn(rule))
    .with(conditionFromNorm)
    .workspace('work')
    .workspace('iwork', 'integer', { only: 'real' })
    .info()
    .scratch(({ n }) => n * n)
    .runs(({ uplo, a, ipiv, anorm }) => conditionOfLdl(fromProduct(symmetry, rule, uplo, a, ipiv), anorm));
}

routine(
  { s: 'ssycon', d: 'dsycon', c: 'csycon', z: 'zsycon' },
  'Estimates the reciprocal condition number of a symmetric matrix in the 1-norm, given the factors of sytrf.',
).with(estimation('T', 'Bunch-Kaufman', 'full'));

routine(
  { c: 'checon', z: 'zhecon' },
  'Estimates the reciprocal condition number of a Hermitian matrix in the 1-norm, given the factors of hetrf.',
).with(estimation('C', 'Bunch-Kaufman', 'full'));
