import { routine } from '../../core/routine';
import type { Matrix, MatrixOperand } from '../../core/views';
import { copy, copyVector } from '../../kernels/copy';

/** Copies the upper ('U') or lower ('L') trapezoid of A, diagonal included, or all of it ('A'). */
export function lacpy(part: 'U' | 'L' | 'A', a: MatrixOperand, b: Matrix): void {
  if (part === 'A') return copy(a, b);
  for (let j = 0; j < a.cols; j++) {
    const start = part === 'L' ? Math.min(j, a.rows) : 0;
    const end = part === 'U' ? Math.min(j + 1, a.rows) : a.rows;
    copyVector(a.column(j, start, end), b.column(j, start, end));
  }
}

routine({ s: 'slacpy', d: 'dlacpy', c: 'clacpy', z: 'zlacpy' }, 'Copies a matrix, or one of its triangles.')
  .flag('uplo', 'ULA', "'U' for the upper trapezoid, 'L' for the lower, any other letter for all.", { otherwise: 'A' })
  .count('m', 'Rows of A and B.')
  .count('n', 'Columns of A and B.')
  .matrix(
    'a',
    'lda',
    'in',
    ({ uplo, m, n }) => [uplo === 'U' ? Math.min(m, n) : m, uplo === 'L' ? Math.min(m, n) : n],
    'The source.',
    { lenient: true },
  )
  .matrix(
    'b',
    'ldb',
    'out',
    ({ uplo, m, n }) => [uplo === 'U' ? Math.min(m, n) : m, uplo === 'L' ? Math.min(m, n) : n],
    'The copy; the rest of it is left as it is.',
    { lenient: true },
  )
  .inPlace()
  .runs(({ uplo, a, b }) => lacpy(uplo, a, b));
