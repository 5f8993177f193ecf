import { routine } from '../../core/routine';
import type { Matrix, MatrixOperand, VectorOperand } from '../../core/views';
import { ormlq } from './ormlq';
import { blockedReflectors, appliedRows, multiplicationWork } from './arguments';
import { type Side, type Trans, reversedFor } from './method/mirrors';

export function ormrq(side: Side, trans: Trans, a: MatrixOperand, tau: VectorOperand, c: Matrix): void {
  ormlq(side, trans, a.reversed(), tau.reversed(), reversedFor(side, c));
}

routine({ s: 'sormrq', d: 'dormrq', c: 'cunmrq', z: 'zunmrq' }, 'Multiplies a matrix by the Q of gerqf.')
  .with(appliedRows)
  .with(multiplicationWork)
  .info()
  .with(blockedReflectors)
  .runs(({ side, trans, a, tau, c }) => ormrq(side, trans, a, tau, c));
