/** Reflections run on contiguous columns, and at a scale at which only a result that is too large overflows. */
import { scaleByPowerOfTwo } from '../../../aux/scaling/lascl';
import { makeHeadroom, scaleUpper } from '../../../aux/scaling/method/safe-range';
import { WIDTH } from '../../../core/scalar';
import type { Matrix, MatrixOperand, VectorOperand } from '../../../core/views';
import { byColumns } from '../../../kernels/copy';
import type { Side, Trans } from './mirrors';

/** Runs a factorization that leaves R in the upper trapezoid. */
export function factorSafely(a: Matrix, factor: (a: Matrix) => void): void {
  byColumns(a, (columns) => {
    const undo = makeHeadroom(columns);
    factor(columns);
    scaleUpper(columns, undo);
  });
}

/** C = Q C, or C = Q^H C. */
export type ApplyLeft = (adjoint: boolean, a: MatrixOperand, tau: VectorOperand, c: Matrix) => void;

export function applySafely(
  applyLeft: ApplyLeft,
  side: Side,
  trans: Trans,
  a: MatrixOperand,
  tau: VectorOperand,
  c: Matrix,
): void {
  // (C Q)^T = conj(Q)^H C^T.
  if (side === 'R') {
    return applySafely(applyLeft, 'L', trans === 'N' ? 'C' : 'N', a.conjugate(), tau.conjugate(), c.transposed());
  }
  const undo = makeHeadroom(c);
  if (c.colStride === WIDTH) applyLeft(trans !== 'N', a, tau, c);
  else byColumns(c, (columns) => applyLeft(trans !== 'N', a, tau, columns));
  scaleByPowerOfTwo(c, undo);
}
