import { routine } from '../../core/routine';
import { isZero } from '../../core/scalar';
import type { MatrixOperand } from '../../core/views';
import { searchedMatrix } from './arguments';

/** The number of columns up to the last that is not zero. */
export function occupiedColumns(a: MatrixOperand): number {
  if (a.rows === 0) return 0;
  for (let j = a.cols - 1; j >= 0; j--) for (let i = 0; i < a.rows; i++) if (!isZero(a.get(i, j))) return j + 1;
  return 0;
}

routine({ s: 'ilaslc', d: 'iladlc', c: 'ilaclc', z: 'ilazlc' }, 'Finds the last column of a matrix that is not zero.')
  .with(searchedMatrix)
  .runs(({ a }) => occupiedColumns(a));
