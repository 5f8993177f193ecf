import { routine } from '../../core/routine';
import type { Matrix, MatrixOperand, VectorOperand } from '../../core/views';
import { blockedReflectors, multiplication, multiplicationWork } from '../qr/arguments';
import type { Side, Trans } from '../qr/method/mirrors';
import { ormqr } from '../qr/ormqr';

/** Multiplies C by the Q whose reflectors gehrd has left in A. */
export function ormhr(
  side: Side,
  trans: Trans,
  a: MatrixOperand,
  lo: number,
  hi: number,
  tau: VectorOperand,
  c: Matrix,
): void {
  const count = hi - lo - 1;
  if (count <= 0) return;
  const part = side === 'L' ? c.sliceRows(lo + 1, hi) : c.sliceColumns(lo + 1, hi);
  ormqr(side, trans, a.block(lo + 1, lo, count, count), tau.slice(lo, hi - 1), part);
}

routine({ s: 'sormhr', d: 'dormhr', c: 'cunmhr', z: 'zunmhr' }, 'Multiplies a matrix by the Q of gehrd.')
  .with(multiplication)
  .integer('ilo', 'As for gehrd.')
  .require(
    'ilo',
    ({ side, m, n, ilo }) => ilo >= 1 && ilo <= Math.max(1, side === 'L' ? m : n),
    'between 1 and the order of Q',
  )
  .integer('ihi', 'As for gehrd.')
  .require(
    'ihi',
    ({ side, m, n, ilo, ihi }) => ihi >= Math.min(ilo, side === 'L' ? m : n) && ihi <= (side === 'L' ? m : n),
    'between ilo and the order of Q',
  )
  .matrix(
    'a',
    'lda',
    'in',
    ({ side, m, n }) => [side === 'L' ? m : n, side === 'L' ? m : n],
    'The reflectors as gehrd left them.',
  )
  .vector('tau', 'in', ({ side, m, n }) => Math.max(0, (side === 'L' ? m : n) - 1), 'Their coefficients.')
  .matrix('c', 'ldc', 'inout', ({ m, n }) => [m, n], 'C; afterwards the product.')
  .workspace('work')
  .with(multiplicationWork)
  .info()
  .skips(({ m, n, ilo, ihi }) => m === 0 || n === 0 || ihi <= ilo)
  .with(blockedReflectors)
  .runs(({ side, trans, ilo, ihi, a, tau, c }) => ormhr(side, trans, a, ilo - 1, ihi, tau, c));
