import { larfb } from '../../aux/reflectors/larfb';
import { larft } from '../../aux/reflectors/larft';
import { QR_CROSSOVER } from '../../core/blocking';
import { routine } from '../../core/routine';
import type { Matrix, MatrixOperand, VectorOperand } from '../../core/views';
import { appliedColumns, blockedReflectors, multiplicationWork } from './arguments';
import { blockWidth, forEachBlock } from './method/blocks';
import { applySafely } from './method/guards';
import type { Side, Trans } from './method/mirrors';
import { applyOneByOne } from './orm2r';

/** C = Q C or C = Q^H C, without a guard against overflow. */
export function applyInBlocks(adjoint: boolean, a: MatrixOperand, tau: VectorOperand, c: Matrix): void {
  if (c.cols < QR_CROSSOVER || tau.length < 8) return applyOneByOne(adjoint, a, tau, c);
  forEachBlock(tau.length, blockWidth(a.rows), adjoint, (j, end) => {
    const { v, t } = larft(a.block(j, j, a.rows - j, end - j), tau.from(j));
    larfb(v, adjoint ? t.adjoint() : t, c.from(j, 0));
  });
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
