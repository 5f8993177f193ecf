import { dimensions } from '../../core/arguments';
import { QR_BLOCK } from '../../core/blocking';
import { routine } from '../../core/routine';
import { COMPLEX, ZERO } from '../../core/scalar';
import { scratchMatrix } from '../../core/scratch';
import type { Matrix, Vector } from '../../core/views';
import { copy, fillVector } from '../../kernels/copy';
import { onStack } from '../blocked-qr/method/pentagon';
import { tpqrt } from '../blocked-qr/tpqrt';
import { wideShape } from '../qr/arguments';
import { geqr2 } from '../qr/geqr2';
import { trapezoid } from './arguments';

/** Removes the last l columns of an upper trapezoid. What lies under its diagonal is not touched. */
export function latrz(a: Matrix, l: number, tau: Vector): void {
  const m = a.rows;
  if (m === a.cols) return fillVector(tau, ZERO);
  const tails = a
    .from(0, a.cols - l)
    .transposed()
    .reversedColumns();
  const triangle = a.sliceColumns(0, m).transposed().reversed();
  if (m <= QR_BLOCK) onStack(triangle, tails, 0, (stack) => geqr2(stack, tau.slice(0, m).reversed()));
  else {
    const t = scratchMatrix(QR_BLOCK, m);
    tpqrt(triangle, tails, 0, t);
    for (let j = 0; j < m; j++) tau.set(m - 1 - j, t.get(j % t.rows, j));
  }
  if (COMPLEX) copy(tails.conjugate(), tails);
}

routine(
  { s: 'slatrz', d: 'dlatrz', c: 'clatrz', z: 'zlatrz' },
  'Factors the first m and the last l columns of an upper trapezoid as (R 0) Z.',
)
  .with(dimensions)
  .with(wideShape)
  .size('l', 'The columns to remove.')
  .require('l', ({ m, n, l }) => l <= n - m, 'at most n - m')
  .with(trapezoid)
  .workspace('work')
  .sample({ m: 2, l: 1 })
  .runs(({ a, l, tau }) => latrz(a, l, tau));
