import { applyStacked } from '../../aux/reflectors/method/stacked';
import { routine } from '../../core/routine';
import { scratchMatrix } from '../../core/scratch';
import type { Matrix, MatrixOperand } from '../../core/views';
import { copy } from '../../kernels/copy';
import { sideAndOperation } from '../qr/arguments';
import { forEachBlock } from '../qr/method/blocks';
import { applySafely } from '../qr/method/guards';
import type { Side, Trans } from '../qr/method/mirrors';
import { columnBlocks, multipliedPair, pentagonalReflectors } from './arguments';
import { triangleAt } from './gemqrt';
import { reach, unpackPentagon } from './method/pentagon';

/** Multiplies (top; bottom) by the Q of `factorStacked` or by its adjoint, without a guard against overflow. */
export function applyPentagonal(
  adjoint: boolean,
  v: MatrixOperand,
  l: number,
  t: MatrixOperand,
  top: Matrix,
  bottom: Matrix,
): void {
  forEachBlock(v.cols, t.rows, adjoint, (j, end) => {
    const rows = reach(v, l, end);
    applyStacked(
      v.block(0, j, rows, end - j),
      triangleAt(t, j, end, adjoint),
      top.sliceRows(j, end),
      bottom.sliceRows(0, rows),
    );
  });
}

export function tpmqrt(
  side: Side,
  trans: Trans,
  v: MatrixOperand,
  l: number,
  t: MatrixOperand,
  a: Matrix,
  b: Matrix,
): void {
  const byRows = (x: Matrix): Matrix => (side === 'L' ? x : x.transposed());
  const both = scratchMatrix(v.cols + v.rows, byRows(a).cols);
  copy(byRows(a), both);
  copy(byRows(b), both.from(v.cols, 0));
  applySafely(
    (adjoint, vectors, triangles: MatrixOperand, c) =>
      applyPentagonal(adjoint, vectors, l, triangles, c, c.from(v.cols, 0)),
    side,
    trans,
    unpackPentagon(v, l),
    t,
    byRows(both),
  );
  copy(both.sliceRows(0, v.cols), byRows(a));
  copy(both.from(v.cols, 0), byRows(b));
}

routine(
  { s: 'stpmqrt', d: 'dtpmqrt', c: 'ctpmqrt', z: 'ztpmqrt' },
  'Multiplies a matrix C, given as two blocks A and B, by the Q of tpqrt.',
)
  .with(sideAndOperation)
  .with(pentagonalReflectors)
  .with(columnBlocks)
  .with(multipliedPair)
  .info()
  .runs(({ side, trans, v, l, t, a, b }) => tpmqrt(side, trans, v, l, t, a, b));
