import { larfb } from '../../aux/reflectors/larfb';
import { unpackReflectors, unpackUpper } from '../../aux/reflectors/larft';
import { routine } from '../../core/routine';
import type { Matrix, MatrixOperand } from '../../core/views';
import { multiplication, multiplied, reflectorCount } from '../qr/arguments';
import { forEachBlock } from '../qr/method/blocks';
import { applySafely } from '../qr/method/guards';
import { applyInBlocks } from '../qr/ormqr';
import { columnBlocks } from './arguments';

/** C = Q C or C = Q^H C, without a guard against overflow. */
export function applyCompact(adjoint: boolean, a: MatrixOperand, t: MatrixOperand, c: Matrix): void {
  if (t.rows === 1) return applyInBlocks(adjoint, a, t.row(0), c);
  forEachBlock(t.cols, t.rows, adjoint, (j, end) => {
    larfb(unpackReflectors(a.block(j, j, a.rows - j, end - j)), triangleAt(t, j, end, adjoint), c.from(j, 0));
  });
}

/** The T of the reflectors from j to `end`, or its adjoint, in scratch. */
export function triangleAt(t: MatrixOperand, j: number, end: number, adjoint: boolean): MatrixOperand {
  const upper = unpackUpper(t.block(0, j, end - j, end - j));
  return adjoint ? upper.adjoint() : upper;
}

routine({ s: 'sgemqrt', d: 'dgemqrt', c: 'cgemqrt', z: 'zgemqrt' }, 'Multiplies a matrix by the Q of geqrt.')
  .with(multiplication)
  .with(reflectorCount)
  .with(columnBlocks)
  .with(multiplied)
  .info()
  .runs(({ side, trans, v, t, c }) => applySafely(applyCompact, side, trans, v, t, c));
