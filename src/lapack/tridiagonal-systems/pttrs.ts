import { columnCount, order, rightHandSides } from '../../core/arguments';
import { routine } from '../../core/routine';
import { conj, divReal, mul, sub } from '../../core/scalar';
import type { Matrix, RealVector, VectorOperand } from '../../core/views';
import { givenFactors, offDiagonalSide } from './arguments';
import { subdiagonal } from './method/tridiagonal';

/** B = A^-1 B, where A = L D L^H and `l` is the subdiagonal of L. */
export function pttrs(d: RealVector, l: VectorOperand, b: Matrix): void {
  const last = d.length - 1;
  for (let j = 0; j < b.cols && last >= 0; j++) {
    const x = b.column(j);
    for (let i = 0; i < last; i++) x.set(i + 1, sub(x.get(i + 1), mul(l.get(i), x.get(i))));
    x.set(last, divReal(x.get(last), d.get(last)));
    for (let i = last - 1; i >= 0; i--) x.set(i, sub(divReal(x.get(i), d.get(i)), mul(conj(l.get(i)), x.get(i + 1))));
  }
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
