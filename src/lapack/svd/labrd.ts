import { routine } from '../../core/routine';
import { ONE, ZERO, re } from '../../core/scalar';
import { scratchMatrix } from '../../core/scratch';
import type { Matrix, RealVector, Vector } from '../../core/views';
import { clone, copy, copyVector, fill } from '../../kernels/copy';
import { reducePanel } from './gebrd';

function labrd(a: Matrix, d: RealVector, e: RealVector, tauq: Vector, taup: Vector, x: Matrix, y: Matrix): void {
  if (a.rows < a.cols) {
    const tall = clone(a.adjoint());
    labrd(tall, d, e, taup, tauq, y, x);
    return copy(tall.adjoint(), a);
  }
  const [l, r] = [scratchMatrix(a.rows, 2 * d.length), scratchMatrix(a.cols, 2 * d.length)];
  reducePanel(a, tauq, taup, l, r);
  fill(x, ZERO);
  fill(y, ZERO);
  for (let j = 0; j < d.length; j++) {
    d.set(j, re(a.get(j, j)));
    if (j + 1 === a.cols) return;
    e.set(j, re(a.get(j, j + 1)));
    a.set(j, j, ONE);
    a.set(j, j + 1, ONE);
    copyVector(l.column(2 * j + 1, j + 1), x.column(j, j + 1));
    copyVector(r.column(2 * j, j + 1).conjugate(), y.column(j, j + 1));
  }
}

routine(
  { s: 'slabrd', d: 'dlabrd', c: 'clabrd', z: 'zlabrd' },
  'Reduces the first nb rows and columns of A as gebrd does, and returns what is needed to update the rest.',
)
  .remarks(
    'The rest of the reduced matrix is that of A - V Y^H - X R, where V is the first nb columns of the array and R its first nb rows.',
  )
  .count('m', 'Rows of A.')
  .count('n', 'Columns of A.')
  .count('nb', 'The number of rows and columns to reduce.')
  .require('nb', ({ m, n, nb }) => nb <= Math.min(m, n) || m === 0 || n === 0, 'at most min(m, n)')
  .matrix(
    'a',
    'lda',
    'inout',
    ({ m, n }) => [m, n],
    'A; afterwards its first nb rows and columns hold the reflectors, with their leading ones in the places of d and e.',
  )
  .realVector('d', 'out', ({ nb }) => nb, 'The diagonal of the reduced part.')
  .realVector('e', 'out', ({ m, n, nb }) => Math.min(nb, m - 1, n - 1), 'The elements beside it.')
  .vector('tauq', 'out', ({ nb }) => nb, 'The coefficients of the reflectors of Q.')
  .vector('taup', 'out', ({ nb }) => nb, 'Those of P.')
  .matrix('x', 'ldx', 'out', ({ m, nb }) => [m, nb], 'X.', { whole: true })
  .matrix('y', 'ldy', 'out', ({ n, nb }) => [n, nb], 'Y.', { whole: true })
  .skips(({ m, n, nb }) => m === 0 || n === 0 || nb === 0)
  .sample({ nb: 2 })
  .runs(({ a, d, e, tauq, taup, x, y }) => labrd(a, d, e, tauq, taup, x, y));
