import { routine } from '../../core/routine';
import type { Matrix, MatrixOperand } from '../../core/views';
import { copy, copyVector } from '../../kernels/copy';
import { copiedPart, copyTarget } from './arguments';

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
  .with(copiedPart)
  .matrix(
    'a',
    'lda',
    'in',
    ({ uplo, m, n }) => [uplo === 'U' ? Math.min(m, n) : m, uplo === 'L' ? Math.min(m, n) : n],
    'The source.',
    { lenient: true },
  )
  .with(copyTarget)
  .runs(({ uplo, a, b }) => lacpy(uplo, a, b));
