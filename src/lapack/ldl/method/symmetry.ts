import { type Scalar, conj, re, scalar } from '../../../core/scalar';
import type { MatrixOperand, VectorOperand } from '../../../core/views';

/** A matrix is its own transpose ('T') or its own adjoint ('C'). Comments write A' for either. */
export type Symmetry = 'T' | 'C';

/** The element that faces x across the diagonal. */
export function facing(symmetry: Symmetry, x: Scalar): Scalar {
  return symmetry === 'C' ? conj(x) : x;
}

export function facingVector(symmetry: Symmetry, x: VectorOperand): VectorOperand {
  return symmetry === 'C' ? x.conjugate() : x;
}

/** A'. */
export function mirrored(symmetry: Symmetry, a: MatrixOperand): MatrixOperand {
  return symmetry === 'C' ? a.adjoint() : a.transposed();
}

/** x as an element of the diagonal, which is real in a Hermitian matrix. */
export function onDiagonal(symmetry: Symmetry, x: Scalar): Scalar {
  return symmetry === 'C' ? scalar(re(x)) : x;
}
