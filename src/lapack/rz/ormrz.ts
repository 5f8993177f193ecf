import { triangularFactor } from '../../aux/reflectors/larft';
import { applyStacked } from '../../aux/reflectors/method/stacked';
import { QR_BLOCK } from '../../core/blocking';
import { routine } from '../../core/routine';
import { FEW_COLUMNS } from '../../core/tuning';
import type { Matrix, MatrixOperand, VectorOperand } from '../../core/views';
import { clone } from '../../kernels/copy';
import { blockedReflectors, multiplicationWork } from '../qr/arguments';
import { forEachBlock } from '../qr/method/blocks';
import { applySafely } from '../qr/method/guards';
import type { Side, Trans } from '../qr/method/mirrors';
import { appliedTails } from './arguments';
import { applyTailsOneByOne, tailsOf } from './ormr3';

function applyTailsInBlocks(adjoint: boolean, v: MatrixOperand, tau: VectorOperand, c: Matrix): void {
  if (c.cols < FEW_COLUMNS) return applyTailsOneByOne(adjoint, v, tau, c);
  forEachBlock(tau.length, QR_BLOCK, adjoint, (j, end) => {
    const tails = clone(v.sliceColumns(j, end));
    const t = triangularFactor(tails, tau.from(j));
    applyStacked(tails, adjoint ? t.adjoint() : t, c.sliceRows(j, end), c.from(c.rows - v.rows, 0));
  });
}

export function ormrz(side: Side, trans: Trans, a: MatrixOperand, l: number, tau: VectorOperand, c: Matrix): void {
  applySafely(applyTailsInBlocks, side, trans, tailsOf(a, l), tau, c);
}

routine({ s: 'sormrz', d: 'dormrz', c: 'cunmrz', z: 'zunmrz' }, 'Multiplies a matrix by the Z of tzrzf.')
  .with(appliedTails)
  .with(multiplicationWork)
  .info()
  .with(blockedReflectors)
  .runs(({ side, trans, l, a, tau, c }) => ormrz(side, trans, a, l, tau, c));
