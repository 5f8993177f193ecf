/**
 * QL, LQ and RQ are QR seen in a mirror. The LQ factorization of A is stored as the QR factorization of A^T, with tau
 * conjugated; QL and RQ are QR and LQ with rows, columns and reflectors in reverse order.
 */
import type { Matrix, MatrixOperand, Vector, VectorOperand } from '../../../core/views';
import { clone, copy, copyVector } from '../../../kernels/copy';

export type Side = 'L' | 'R';
/** 'T' and 'C' both stand for the adjoint. */
export type Trans = 'N' | 'T' | 'C';

type Factor = (a: Matrix, tau: Vector) => void;
type Apply = (side: Side, trans: Trans, a: MatrixOperand, tau: VectorOperand, c: Matrix) => void;

export function factorRows(factor: Factor, a: Matrix, tau: Vector): void {
  factor(a.transposed(), tau);
  copyVector(tau.conjugate(), tau);
}

export function applyRows(
  apply: Apply,
  side: Side,
  trans: Trans,
  a: MatrixOperand,
  tau: VectorOperand,
  c: Matrix,
): void {
  apply(side === 'L' ? 'R' : 'L', trans, a.transposed(), tau.conjugate(), c.transposed());
}

/** The other dimension of an empty matrix may be huge, so nothing may loop over it. */
export function isEmpty(a: MatrixOperand): boolean {
  return a.rows === 0 || a.cols === 0;
}

/** Runs an algorithm on a copy of A^H, which then goes back into A. */
export function onAdjoint<Result>(a: Matrix, update: (adjoint: Matrix) => Result): Result {
  if (isEmpty(a)) return update(a.transposed());
  const adjoint = clone(a.adjoint());
  const result = update(adjoint);
  copy(adjoint.adjoint(), a);
  return result;
}

export function opposite(trans: Trans): Trans {
  return trans === 'N' ? 'C' : 'N';
}

/** C with the dimension reversed that Q acts on. */
export function reversedFor(side: Side, c: Matrix): Matrix {
  return side === 'L' ? c.reversedRows() : c.reversedColumns();
}
