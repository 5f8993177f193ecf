import { columnCount, order, rightHandSides } from '../../core/arguments';
import { routine } from '../../core/routine';
import type { Matrix, RealVector, VectorOperand } from '../../core/views';
import { solveDefiniteTridiagonal } from '../../kernels/tridiagonal';
import { givenFactors, offDiagonalSide } from './arguments';
import { subdiagonal } from './method/tridiagonal';

/** B = A^-1 B, where A = L D L^H and `l` is the subdiagonal of L. */
export function pttrs(d: RealVector, l: VectorOperand, b: Matrix): void {
  solveDefiniteTridiagonal(d, l, b);
}

routine(
  { s: 'spttrs', d: 'dpttrs', c: 'cpttrs', z: 'zpttrs' },
  'Solves A X = B for a positive definite tridiagonal A with the factors of pttrf.',
)
  .inComplex(offDiagonalSide)
  .with(order)
  .with(columnCount)
  .with(givenFactors)
  .with(rightHandSides)
  .info()
  .skips(({ n, nrhs }) => n === 0 || nrhs === 0)
  .inPlace()
  .runs(({ uplo, d, e, b }) => pttrs(d, subdiagonal(uplo, e), b));
