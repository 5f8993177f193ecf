import { routine } from '../../core/routine';
import type { Matrix, MatrixOperand } from '../../core/views';
import { givenColumns, multiplication, multiplied, reflectorCount } from '../qr/arguments';
import { applySafely } from '../qr/method/guards';
import type { Side, Trans } from '../qr/method/mirrors';
import { GIVEN_TRIANGLES, givenBlockColumns } from './arguments';
import { applyCompact } from './gemqrt';
import { forEachLaterBlock, rowBlockCount } from './method/row-blocks';
import { applyPentagonal } from './tpmqrt';

/** C = Q C or C = Q^H C, without a guard against overflow. */
export function applyTall(adjoint: boolean, a: MatrixOperand, mb: number, t: MatrixOperand, c: Matrix): void {
  const n = a.cols;
  if (rowBlockCount(a.rows, n, mb) === 1) return applyCompact(adjoint, a, t, c);
  const applyFirst = (): void => applyCompact(adjoint, a.sliceRows(0, mb), t.sliceColumns(0, n), c.sliceRows(0, mb));
  if (adjoint) applyFirst();
  forEachLaterBlock(a.rows, n, mb, adjoint, (start, end, j) =>
    applyPentagonal(adjoint, a.sliceRows(start, end), 0, t.from(0, j), c, c.sliceRows(start, end)),
  );
  if (!adjoint) applyFirst();
}

export function lamtsqr(side: Side, trans: Trans, a: MatrixOperand, mb: number, t: MatrixOperand, c: Matrix): void {
  applySafely(
    (adjoint, v, triangles: MatrixOperand, left) => applyTall(adjoint, v, mb, triangles, left),
    side,
    trans,
    a,
    t,
    c,
  );
}

routine({ s: 'slamtsqr', d: 'dlamtsqr', c: 'clamtsqr', z: 'zlamtsqr' }, 'Multiplies a matrix by the Q of latsqr.')
  .with(multiplication)
  .with(reflectorCount)
  .integer('mb', 'Rows in a block, as in the factorization.')
  .with(givenBlockColumns)
  .with(givenColumns)
  .matrix(
    't',
    'ldt',
    'in',
    ({ side, m, n, k, mb, nb }) => [nb, k * rowBlockCount(side === 'L' ? m : n, k, mb)],
    GIVEN_TRIANGLES,
  )
  .with(multiplied)
  .workSize(
    'lwork',
    'work',
    ({ side, m, n, k, mb, nb }) =>
      m === 0 || n === 0 || k === 0 ? 1 : Math.max(1, nb * (side === 'L' ? n : Math.min(m, mb))),
    {
      asks: ({ side, m, n, mb, nb }) => nb * (side === 'L' ? n : Math.max(m, Math.min(mb, n))),
    },
  )
  .info()
  .runs(({ side, trans, a, mb, t, c }) => lamtsqr(side, trans, a, mb, t, c));
