/** The two symmetries, element by element. Comments write A' for the transpose or the adjoint. */
import type { Symmetry } from '../../../blas/level3/method/symmetric';
import { type Scalar, conj, re, scalar } from '../../../core/scalar';
import type { VectorOperand } from '../../../core/views';

export { type Symmetry, mirrored } from '../../../blas/level3/method/symmetric';

/** The element that faces x across the diagonal. */
export function facing(symmetry: Symmetry, x: Scalar): Scalar {
  return symmetry === 'C' ? conj(x) : x;
}

export function facingVector(symmetry: Symmetry, x: VectorOperand): VectorOperand {
  return symmetry === 'C' ? x.conjugate() : x;
}

/** x as an element of the diagonal, which is real in a Hermitian matrix. */
export function onDiagonal(symmetry: Symmetry, x: Scalar): Scalar {
  return symmetry === 'C' ? scalar(re(x)) : x;
}
