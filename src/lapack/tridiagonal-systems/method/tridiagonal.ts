import { add, mul, mulReal } from '../../../core/scalar';
import type { Vector, VectorOperand } from '../../../core/views';

/** A matrix by its subdiagonal, diagonal and superdiagonal. */
export interface Tridiagonal<Diagonal = Vector> {
  dl: Diagonal;
  d: Diagonal;
  du: Diagonal;
}

/** op(A) of BLAS. */
export function operate(trans: 'N' | 'T' | 'C', { dl, d, du }: Tridiagonal): Tridiagonal<VectorOperand> {
  if (trans === 'C') return { dl: du.conjugate(), d: d.conjugate(), du: dl.conjugate() };
  return trans === 'T' ? { dl: du, d, du: dl } : { dl, d, du };
}

/** y += sign A x. */
export function addProduct(sign: number, { dl, d, du }: Tridiagonal<VectorOperand>, x: Vector, y: Vector): void {
  for (let i = 0; i < d.length; i++) {
    let sum = y.get(i);
    if (i > 0) sum = add(sum, mulReal(mul(dl.get(i - 1), x.get(i - 1)), sign));
    sum = add(sum, mulReal(mul(d.get(i), x.get(i)), sign));
    if (i < du.length) sum = add(sum, mulReal(mul(du.get(i), x.get(i + 1)), sign));
    y.set(i, sum);
  }
}

/** The subdiagonal of a Hermitian matrix, or of L, from the off-diagonal on the side `uplo`. */
export function subdiagonal(uplo: 'U' | 'L' | undefined, e: Vector): VectorOperand {
  return uplo === 'U' ? e.conjugate() : e;
}
