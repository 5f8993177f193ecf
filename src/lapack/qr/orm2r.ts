import { applyReflector } from '../../aux/reflectors/larf';
import { routine } from '../../core/routine';
import { WIDTH, conj } from '../../core/scalar';
import { SHORT_REFLECTOR } from '../../core/tuning';
import type { Matrix, MatrixOperand, VectorOperand } from '../../core/views';
import { byColumns } from '../../kernels/copy';
import { multiplyInOneCall } from '../../kernels/householder';
import { onSimd } from '../../kernels/simd';
import { appliedColumns } from './arguments';
import { applySafely } from './method/guards';
import type { Side, Trans } from './method/mirrors';

/** C = Q C or C = Q^H C, for Q = H(1) ... H(k). */
export function applyOneByOne(adjoint: boolean, a: MatrixOperand, tau: VectorOperand, c: Matrix): void {
  if (c.rows <= SHORT_REFLECTOR && onSimd(c) && (c.rowStride === WIDTH || tau.length > 2))
    return byColumns(c, (columns) => multiplyInOneCall(adjoint, a, tau, columns));
  for (let step = 0; step < tau.length; step++) {
    const j = adjoint ? step : tau.length - 1 - step;
    applyReflector(adjoint ? conj(tau.get(j)) : tau.get(j), a.column(j, j), c.from(j, 0));
  }
}

export function orm2r(side: Side, trans: Trans, a: MatrixOperand, tau: VectorOperand, c: Matrix): void {
  applySafely(applyOneByOne, side, trans, a, tau, c);
}

routine({ s: 'sorm2r', d: 'dorm2r', c: 'cunm2r', z: 'zunm2r' }, 'Multiplies a matrix by the Q of geqrf, unblocked.')
  .with(appliedColumns)
  .info()
  .runs(({ side, trans, a, tau, c }) => orm2r(side, trans, a, tau, c));
