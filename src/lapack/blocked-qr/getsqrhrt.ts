import { lacpy } from '../../aux/storage/lacpy';
import { dimensions } from '../../core/arguments';
import { routine } from '../../core/routine';
import { re } from '../../core/scalar';
import { scratchMatrix, scratchVector } from '../../core/scratch';
import type { Matrix } from '../../core/views';
import { clone } from '../../kernels/copy';
import { scaleReal } from '../../kernels/vector';
import { skipsEmpty, tallShape } from '../qr/arguments';
import { FILLED_TRIANGLES, factoredColumns } from './arguments';
import { latsqr } from './latsqr';
import { rowBlockCount } from './method/row-blocks';
import { orgtsqr } from './orgtsqr';
import { reconstructReflectors } from './orhr_col';

function getsqrhrt(a: Matrix, mb: number, nb: number, t: Matrix): void {
  const n = a.cols;
  const triangles = scratchMatrix(Math.min(nb, n), n * rowBlockCount(a.rows, n, mb));
  latsqr(a, mb, triangles);
  const r = clone(a.sliceRows(0, n));
  orgtsqr(a, mb, triangles);
  const signs = scratchVector(n);
  reconstructReflectors(a, t, signs);
  for (let i = 0; i < n; i++) scaleReal(re(signs.get(i)), r.row(i, i));
  lacpy('U', r, a);
}

/** The reference keeps every T of latsqr, and with them the largest need of any step. */
function referenceWork(m: number, n: number, mb: number, nb: number): number {
  return rowBlockCount(m, n, mb) * n * nb + n * n + Math.max(n, nb * Math.max(nb, n - nb));
}

routine(
  { s: 'sgetsqrhrt', d: 'dgetsqrhrt', c: 'cgetsqrhrt', z: 'zgetsqrhrt' },
  'Factors a tall and skinny A = Q R by latsqr, and returns the factors in the form of geqrt.',
)
  .with(dimensions)
  .with(tallShape)
  .integer('mb1', 'Rows in a block of latsqr.')
  .require(
    'mb1',
    ({ n, mb1 }) => mb1 > n,
    ({ n }) => `greater than n = ${n}`,
  )
  .integer('nb1', 'Reflectors in a block of latsqr; more than n counts as n.')
  .require('nb1', ({ nb1 }) => nb1 >= 1, 'at least 1')
  .integer('nb2', 'Reflectors in a block of the result; more than n counts as n.')
  .require('nb2', ({ nb2 }) => nb2 >= 1, 'at least 1')
  .with(factoredColumns)
  .matrix('t', 'ldt', 'out', ({ n, nb2 }) => [Math.min(nb2, n), n], FILLED_TRIANGLES, { whole: true })
  .workspace('work')
  .workSize('lwork', 'work', ({ m, n, mb1, nb1 }) => Math.max(1, referenceWork(m, n, mb1, Math.min(nb1, n))))
  .info()
  .with(skipsEmpty)
  .sample({ m: 5, mb1: 4, nb1: 2 })
  .runs(({ a, mb1, nb1, t }) => getsqrhrt(a, mb1, nb1, t));
