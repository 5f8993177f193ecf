import { dimensions } from '../../core/arguments';
import { routine } from '../../core/routine';
import { ZERO } from '../../core/scalar';
import type { Matrix, RealVector } from '../../core/views';
import { fill } from '../../kernels/copy';
import { reflect } from '../../kernels/matrix-vector';
import { seed } from './arguments';
import { annihilate, reflectAtRandom, reflectRows, setDiagonal } from './method/reflections';
import { type Stream, withStream } from './method/stream';

export function lagge(stream: Stream, d: RealVector, below: number, above: number, a: Matrix): void {
  fill(a, ZERO);
  setDiagonal(d, a);
  if (below === 0 && above === 0) return;
  for (let i = d.length - 1; i >= 0; i--) {
    const rest = a.from(i, i);
    if (rest.rows > 1) reflectAtRandom(stream, rest.rows, (tau, u) => reflect(tau, u, rest));
    if (rest.cols > 1) reflectAtRandom(stream, rest.cols, (tau, u) => reflectRows(tau, u.conjugate(), rest));
  }
  // The narrower side goes first: without diagonals of its own, it would fill the other side again.
  if (below <= above) reduceToBand(a, below, above);
  else reduceToBand(a.transposed(), above, below);
}

function reduceToBand(a: Matrix, below: number, above: number): void {
  for (let j = 0; j < Math.min(a.rows, a.cols); j++) {
    shortenColumn(a, j, below);
    shortenColumn(a.transposed(), j, above);
  }
}

function shortenColumn(a: Matrix, j: number, below: number): void {
  const last = j + below;
  if (last + 1 < a.rows) annihilate(a.column(j, last), (tau, u) => reflect(tau, u, a.from(last, j + 1)));
}

routine(
  { s: 'slagge', d: 'dlagge', c: 'clagge', z: 'zlagge' },
  'Generates a band matrix A = U D V with given singular values, for random unitary U and V.',
)
  .with(dimensions)
  .size('kl', 'Subdiagonals of A.')
  .require('kl', ({ m, kl }) => kl < Math.max(1, m), 'less than m')
  .size('ku', 'Superdiagonals of A.')
  .require('ku', ({ n, ku }) => ku < Math.max(1, n), 'less than n')
  .realVector('d', 'in', ({ m, n }) => Math.min(m, n), 'The diagonal of D.')
  .matrix('a', 'lda', 'out', ({ m, n }) => [m, n], 'A, in full storage.', { whole: true })
  .with(seed)
  .workspace('work')
  .info()
  .skips(({ m, n }) => m === 0 || n === 0)
  .runs(({ kl, ku, d, a, iseed }) => withStream(iseed, (stream) => lagge(stream, d, kl, ku, a)));
