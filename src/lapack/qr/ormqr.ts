import { larfb } from '../../aux/reflectors/larfb';
import { larft } from '../../aux/reflectors/larft';
import { QR_BLOCK, QR_CROSSOVER } from '../../core/blocking';
import { routine } from '../../core/routine';
import { mark, release } from '../../core/scratch';
import type { Matrix, MatrixOperand, VectorOperand } from '../../core/views';
import { applyOneByOne } from './orm2r';
import { blockedReflectors, appliedColumns, multiplicationWork } from './arguments';
import { applySafely } from './method/guards';
import type { Side, Trans } from './method/mirrors';

/** C = Q C or C = Q^H C, without a guard against overflow. */
export function applyInBlocks(adjoint: boolean, a: MatrixOperand, tau: VectorOperand, c: Matrix): void {
  if (c.cols < QR_CROSSOVER || tau.length < 8) return applyOneByOne(adjoint, a, tau, c);
  const blocks = Math.ceil(tau.length / QR_BLOCK);
  for (let step = 0; step < blocks; step++) {
    const j = (adjoint ? step : blocks - 1 - step) * QR_BLOCK;
    const start = mark();
    const { v, t } = larft(a.block(j, j, a.rows - j, Math.min(QR_BLOCK, tau.length - j)), tau.from(j));
    larfb(v, adjoint ? t.adjoint() : t, c.from(j, 0));
    release(start);
  }
}

/** Multiplies C by the product of the reflectors in A, as many as tau has. */
export function ormqr(side: Side, trans: Trans, a: MatrixOperand, tau: VectorOperand, c: Matrix): void {
  applySafely(applyInBlocks, side, trans, a, tau, c);
}

routine({ s: 'sormqr', d: 'dormqr', c: 'cunmqr', z: 'zunmqr' }, 'Multiplies a matrix by the Q of geqrf.')
  .with(appliedColumns)
  .with(multiplicationWork)
  .info()
  .with(blockedReflectors)
  .runs(({ side, trans, a, tau, c }) => ormqr(side, trans, a, tau, c));
