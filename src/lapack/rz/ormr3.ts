import { reflectStacked } from '../../aux/reflectors/method/stacked';
import { routine } from '../../core/routine';
import { conj } from '../../core/scalar';
import type { Matrix, MatrixOperand, VectorOperand } from '../../core/views';
import { cloneVector } from '../../kernels/copy';
import { forEachBlock } from '../qr/method/blocks';
import { applySafely } from '../qr/method/guards';
import { appliedTails } from './arguments';

/** C = Z C or C = Z^H C, where the columns of V end the vectors. */
export function applyTailsOneByOne(adjoint: boolean, v: MatrixOperand, tau: VectorOperand, c: Matrix): void {
  const bottom = c.from(c.rows - v.rows, 0);
  forEachBlock(tau.length, 1, adjoint, (j) => {
    reflectStacked(adjoint ? conj(tau.get(j)) : tau.get(j), cloneVector(v.column(j)), c.row(j), bottom);
  });
}

/** The last l columns of the rows that `latrz` leaves, as columns. */
export function tailsOf(a: MatrixOperand, l: number): MatrixOperand {
  return a.from(0, a.cols - l).transposed();
}

routine({ s: 'sormr3', d: 'dormr3', c: 'cunmr3', z: 'zunmr3' }, 'Multiplies a matrix by the Z of tzrzf, unblocked.')
  .with(appliedTails)
  .info()
  .runs(({ side, trans, l, a, tau, c }) => applySafely(applyTailsOneByOne, side, trans, tailsOf(a, l), tau, c));
