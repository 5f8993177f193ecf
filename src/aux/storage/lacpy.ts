import { wholeMatrix } from '../../core/band';
import { routine } from '../../core/routine';
import { type Matrix, type MatrixOperand, imaginarySign } from '../../core/views';
import { copy, copyBand, trapezoid } from '../../kernels/copy';
import { copiedPart, copyTarget } from './arguments';

/** Copies the upper ('U') or lower ('L') trapezoid of A, diagonal included, or all of it ('A'). */
export function lacpy(part: 'U' | 'L' | 'A', a: MatrixOperand, b: Matrix): void {
  if (part === 'A') return copy(a, b);
  copyBand(trapezoid(part, a), wholeMatrix(b), imaginarySign(a));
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
