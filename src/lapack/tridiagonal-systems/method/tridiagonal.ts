import type { Vector, VectorOperand } from '../../../core/views';

/** A matrix by its subdiagonal, diagonal and superdiagonal. */
export interface Tridiagonal<Diagonal = Vector> {
  dl: Diagonal;
  d: Diagonal;
  du: Diagonal;
}

/** P A = L U. The multipliers of L are in dl, and U is in d, du and du2. */
export interface TridiagonalLu extends Tridiagonal {
  du2: Vector;
  pivots: Int32Array;
}

/** op(A) of BLAS. */
export function operate(trans: 'N' | 'T' | 'C', { dl, d, du }: Tridiagonal): Tridiagonal<VectorOperand> {
  if (trans === 'C') return { dl: du.conjugate(), d: d.conjugate(), du: dl.conjugate() };
  return trans === 'T' ? { dl: du, d, du: dl } : { dl, d, du };
}

/** The subdiagonal of a Hermitian matrix, or of L, from the off-diagonal on the side `uplo`. */
export function subdiagonal(uplo: 'U' | 'L' | undefined, e: Vector): VectorOperand {
  return uplo === 'U' ? e.conjugate() : e;
}
