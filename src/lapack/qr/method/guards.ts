/** Reflections run on contiguous columns, and at a scale at which only a result that is too large overflows. */
import { scaleByPowerOfTwo } from '../../../aux/scaling/lascl';
import { makeHeadroom, scaleUpper } from '../../../aux/scaling/method/safe-range';
import { exponent } from '../../../core/floats';
import { SINGLE } from '../../../core/precision';
import { WIDTH } from '../../../core/scalar';
import type { Matrix, MatrixOperand } from '../../../core/views';
import { byColumns } from '../../../kernels/copy';
import { largestPartOfMatrix } from '../../../kernels/norms';
import { type Side, type Trans, isEmpty, opposite } from './mirrors';

/** Runs a factorization that leaves R in the upper trapezoid. */
export function factorSafely(a: Matrix, factor: (a: Matrix) => void): void {
  if (isEmpty(a)) return factor(a);
  byColumns(a, (columns) => {
    const undo = makeHeadroom(columns);
    factor(columns);
    scaleUpper(columns, undo);
  });
}

/** C = Q C, or C = Q^H C. */
export type Unitary = (adjoint: boolean, c: Matrix) => void;

/** Multiplies C by a Q that is given by its vectors A, and by tau or T. */
export function applySafely<Coefficients extends { conjugate(): Coefficients }>(
  applyLeft: (adjoint: boolean, a: MatrixOperand, tau: Coefficients, c: Matrix) => void,
  side: Side,
  trans: Trans,
  a: MatrixOperand,
  tau: NoInfer<Coefficients>,
  c: Matrix,
): void {
  if (isEmpty(c)) return;
  // (C Q)^T = conj(Q)^H C^T.
  if (side === 'R') {
    return applySafely(applyLeft, 'L', opposite(trans), a.conjugate(), tau.conjugate(), c.transposed());
  }
  const undo = makeHeadroom(c);
  if (c.colStride === WIDTH) applyLeft(trans !== 'N', a, tau, c);
  else byColumns(c, (columns) => applyLeft(trans !== 'N', a, tau, columns));
  scaleByPowerOfTwo(c, undo);
}

/** A quarter of the positive exponents: three numbers within so many bits of 1 can be multiplied, with digits to spare. */
export const QUARTER_RANGE: number = SINGLE ? 31 : 255;

/** The exponent of the largest part of A, which is -Inf for zeros. No scaling helps NaN and Inf, which get 0. */
export function magnitude(a: MatrixOperand): number {
  const largest = largestPartOfMatrix(a);
  return largest === 0 ? -Infinity : largest < Infinity ? exponent(largest) : 0;
}

/** By how much a magnitude lies above `high` or, as a negative number, under `low`. */
export function excess(size: number, low = -QUARTER_RANGE, high = QUARTER_RANGE): number {
  return size === -Infinity ? 0 : size - Math.max(low, Math.min(size, high));
}

/** Scales A no further than to a magnitude between `low` and `high`. Returns the exponent that undoes it. */
export function confine(a: Matrix, low = -QUARTER_RANGE, high = QUARTER_RANGE): number {
  const k = excess(magnitude(a), low, high);
  scaleByPowerOfTwo(a, -k);
  return k;
}
