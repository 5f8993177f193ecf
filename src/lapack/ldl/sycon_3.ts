import { storedTriangle } from '../../core/arguments';
import { fragment, routine } from '../../core/routine';
import { conditionFromNorm } from '../refinement/arguments';
import { type Whole, splitFactors } from './arguments';
import { fromTriangle } from './method/factors';
import type { Symmetry } from './method/symmetry';
import { conditionOfLdl } from './method/system';

function declaration(symmetry: Symmetry): Whole {
  return fragment()
    .with(storedTriangle)
    .with(splitFactors(symmetry, 'in'))
    .with(conditionFromNorm)
    .workspace('work')
    .workspace('iwork', 'integer', { only: 'real' })
    .info()
    .scratch(({ n }) => n * n)
    .runs(({ uplo, a, e, ipiv, anorm }) => conditionOfLdl(fromTriangle(symmetry, uplo, a, e, ipiv), anorm));
}

routine(
  { s: 'ssycon_3', d: 'dsycon_3', c: 'csycon_3', z: 'zsycon_3' },
  'Estimates the reciprocal condition number of a symmetric matrix in the 1-norm, given the factors of sytrf_rk.',
).with(declaration('T'));

routine(
  { c: 'checon_3', z: 'zhecon_3' },
  'Estimates the reciprocal condition number of a Hermitian matrix in the 1-norm, given the factors of hetrf_rk.',
).with(declaration('C'));
