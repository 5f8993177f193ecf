import { storedTriangle } from '../../core/arguments';
import { fragment, routine } from '../../core/routine';
import type { Matrix, Vector } from '../../core/views';
import { SINGULAR, type Whole, factorWork, splitResult } from './arguments';
import type { Symmetry } from './method/symmetry';
import { syconv } from './syconv';
import { sytrf } from './sytrf';
import { LDL_PANEL } from './tuning';

export function sytrf_rk(symmetry: Symmetry, uplo: 'U' | 'L', a: Matrix, e: Vector, ipiv: Int32Array): number {
  const info = sytrf(symmetry, 'rook', uplo, a, ipiv);
  syconv('rook', uplo, 'C', a, e, ipiv);
  return info;
}

function declaration(symmetry: Symmetry): Whole {
  return fragment()
    .with(storedTriangle)
    .with(splitResult(symmetry))
    .with(factorWork)
    .info(SINGULAR)
    .blocked(LDL_PANEL)
    .runs(({ uplo, a, e, ipiv }) => ({ info: sytrf_rk(symmetry, uplo, a, e, ipiv) }));
}

routine(
  { s: 'ssytrf_rk', d: 'dsytrf_rk', c: 'csytrf_rk', z: 'zsytrf_rk' },
  'Factors a symmetric matrix as A = P U D U^T P^T or A = P L D L^T P^T with rook pivoting. U and L are unit triangles, and D has diagonal blocks of order 1 and 2.',
).with(declaration('T'));

routine(
  { c: 'chetrf_rk', z: 'zhetrf_rk' },
  'Factors a Hermitian matrix as A = P U D U^H P^T or A = P L D L^H P^T with rook pivoting. U and L are unit triangles, and D has diagonal blocks of order 1 and 2.',
).with(declaration('C'));
