import { wholeMatrix } from '../../core/band';
import { routine } from '../../core/routine';
import type { MatrixOperand } from '../../core/views';
import { liesByRows } from '../../kernels/copy';
import { normFlag, normResult } from './arguments';
import { type Norm, generalNorm, transposedNorm } from './method/band-norms';

/** `generalNorm` of a view with any strides. */
export function lange(norm: Norm, a: MatrixOperand): number {
  return liesByRows(a) && a.rows > 1
    ? generalNorm(transposedNorm(norm), wholeMatrix(a.transposed()))
    : generalNorm(norm, wholeMatrix(a));
}

routine({ s: 'slange', d: 'dlange', c: 'clange', z: 'zlange' }, 'A norm of a general matrix.')
  .with(normFlag)
  .count('m', 'Rows of A.')
  .count('n', 'Columns of A.')
  .matrix('a', 'lda', 'in', ({ m, n }) => [m, n], 'A.', { lenient: true })
  .workspace('work', 'real')
  .with(normResult)
  .runs(({ norm, a }) => lange(norm, a));
