import { routine } from '../../core/routine';
import type { Matrix, MatrixOperand, VectorOperand } from '../../core/views';
import { ormqr } from './ormqr';
import { blockedReflectors, appliedRows, multiplicationWork } from './arguments';
import { type Side, type Trans, applyRows } from './method/mirrors';

export function ormlq(side: Side, trans: Trans, a: MatrixOperand, tau: VectorOperand, c: Matrix): void {
  applyRows(ormqr, side, trans, a, tau, c);
}

routine({ s: 'sormlq', d: 'dormlq', c: 'cunmlq', z: 'zunmlq' }, 'Multiplies a matrix by the Q of gelqf.')
  .with(appliedRows)
  .with(multiplicationWork)
  .info()
  .with(blockedReflectors)
  .runs(({ side, trans, a, tau, c }) => ormlq(side, trans, a, tau, c));
