import { routine } from '../../core/routine';
import type { Matrix, MatrixOperand, Vector } from '../../core/views';
import { givenColumns, multiplication, reflectorCount } from '../qr/arguments';
import type { Side, Trans } from '../qr/method/mirrors';
import { opaqueProduct } from './arguments';
import { lamtsqr } from './lamtsqr';
import { readPlan } from './method/plan';

export function gemqr(side: Side, trans: Trans, a: MatrixOperand, t: Vector, c: Matrix): void {
  const { mb, triangles } = readPlan(t, a.rows, a.cols);
  lamtsqr(side, trans, a, mb, triangles, c);
}

routine({ s: 'sgemqr', d: 'dgemqr', c: 'cgemqr', z: 'zgemqr' }, 'Multiplies a matrix by the Q of geqr.')
  .with(multiplication)
  .with(reflectorCount)
  .with(givenColumns)
  .with(opaqueProduct)
  .info()
  .runs(({ side, trans, a, t, c }) => gemqr(side, trans, a, t, c));
