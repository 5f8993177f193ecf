import { storedTriangle } from '../../core/arguments';
import { fragment, routine } from '../../core/routine';
import { SINGULAR, type Whole, splitResult } from './arguments';
import type { Symmetry } from './method/symmetry';
import { sytrf_rk } from './sytrf_rk';

function declaration(symmetry: Symmetry): Whole {
  return fragment()
    .with(storedTriangle)
    .with(splitResult(symmetry))
    .info(SINGULAR)
    .runs(({ uplo, a, e, ipiv }) => ({ info: sytrf_rk(symmetry, uplo, a, e, ipiv) }));
}

routine(
  { s: 'ssytf2_rk', d: 'dsytf2_rk', c: 'csytf2_rk', z: 'zsytf2_rk' },
  'Factors a symmetric matrix with rook pivoting. It is sytrf_rk without the workspace.',
).with(declaration('T'));

routine(
  { c: 'chetf2_rk', z: 'zhetf2_rk' },
  'Factors a Hermitian matrix with rook pivoting. It is hetrf_rk without the workspace.',
).with(declaration('C'));
