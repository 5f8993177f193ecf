import { routine } from '../../core/routine';
import { ONE, type Scalar, ZERO } from '../../core/scalar';
import type { Matrix } from '../../core/views';
import { fill, fillDiagonals, fillVector } from '../../kernels/copy';

/** Sets the diagonal, and the elements above it ('U'), below it ('L') or on both sides ('A'). */
export function laset(part: 'U' | 'L' | 'A', offDiagonal: Scalar, diagonal: Scalar, a: Matrix): void {
  if (part === 'U') fillDiagonals(a, -1, a.cols, offDiagonal);
  else if (part === 'L') fillDiagonals(a, a.rows, -1, offDiagonal);
  else fill(a, offDiagonal);
  fillVector(a.diagonal(), diagonal);
}

export function setIdentity(a: Matrix): void {
  fill(a, ZERO);
  for (let i = Math.min(a.rows, a.cols) - 1; i >= 0; i--) a.set(i, i, ONE);
}

export function clearBelowDiagonal(a: Matrix): void {
  fillDiagonals(a, a.rows, -1, ZERO);
}

routine(
  { s: 'slaset', d: 'dlaset', c: 'claset', z: 'zlaset' },
  'Sets a matrix, or one of its triangles, to one value on the diagonal and another off it.',
)
  .flag('uplo', 'ULA', "'U' for the upper trapezoid, 'L' for the lower, any other letter for all.", { otherwise: 'A' })
  .count('m', 'Rows of A.')
  .count('n', 'Columns of A.')
  .scalar('alpha', 'The value off the diagonal.')
  .scalar('beta', 'The value on the diagonal.')
  .matrix(
    'a',
    'lda',
    'out',
    ({ uplo, m, n }) => [uplo === 'U' ? Math.min(m, n) : m, uplo === 'L' ? Math.min(m, n) : n],
    'Gets the values; the rest of it is left as it is.',
    { lenient: true },
  )
  .skips(({ m, n }) => m === 0 || n === 0)
  .inPlace()
  .runs(({ uplo, alpha, beta, a }) => laset(uplo, alpha, beta, a));
