import { columnCount, operation, order, rightHandSides } from '../../core/arguments';
import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import type { Matrix } from '../../core/views';
import { copyVector } from '../../kernels/copy';
import { solveBidiagonal, solveThreeDiagonals } from '../../kernels/tridiagonal';
import { luFactorsAlone } from './arguments';
import type { TridiagonalLu } from './method/tridiagonal';

/** B = op(A)^-1 B. */
export function gttrs(trans: 'N' | 'T' | 'C', { dl, d, du, du2, pivots }: TridiagonalLu, b: Matrix): void {
  // A^H x = b is the conjugate of A^T conj(x) = conj(b).
  const conjugates = COMPLEX && trans === 'C';
  for (let j = 0; j < b.cols; j++) {
    const x = b.column(j);
    if (conjugates) copyVector(x.conjugate(), x);
    if (trans === 'N') solveBidiagonal(dl, pivots, false, x);
    solveThreeDiagonals(d, du, du2, trans !== 'N', x);
    if (trans !== 'N') solveBidiagonal(dl, pivots, true, x);
    if (conjugates) copyVector(x.conjugate(), x);
  }
}

routine(
  { s: 'sgttrs', d: 'dgttrs', c: 'cgttrs', z: 'zgttrs' },
  'Solves op(A) X = B for a tridiagonal A with the factors of gttrf. It does not test for singularity.',
)
  .with(operation)
  .with(order)
  .with(columnCount)
  .with(luFactorsAlone)
  .with(rightHandSides)
  .info()
  .skips(({ n, nrhs }) => n === 0 || nrhs === 0)
  .inPlace()
  .runs(({ trans, dlf, df, duf, du2, ipiv, b }) => gttrs(trans, { dl: dlf, d: df, du: duf, du2, pivots: ipiv }, b));
