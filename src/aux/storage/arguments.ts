import { fragment } from '../../core/routine';

export const copiedPart = fragment()
  .flag('uplo', 'ULA', "'U' for the upper trapezoid, 'L' for the lower, any other letter for all.", { otherwise: 'A' })
  .count('m', 'Rows of A and B.')
  .count('n', 'Columns of A and B.');

export const copyTarget = fragment<{ uplo: string; m: number; n: number }>()
  .matrix(
    'b',
    'ldb',
    'out',
    ({ uplo, m, n }) => [uplo === 'U' ? Math.min(m, n) : m, uplo === 'L' ? Math.min(m, n) : n],
    'The copy; the rest of it is left as it is.',
    { lenient: true },
  )
  .skips(({ m, n }) => m === 0 || n === 0)
  .inPlace();

export const searchedMatrix = fragment()
  .count('m', 'Rows of A.')
  .count('n', 'Columns of A.')
  .matrix('a', 'lda', 'in', ({ m, n }) => [m, n], 'A. NaN counts as nonzero.', { lenient: true })
  .returns('integer', 'Its index, from 1; 0 if A is zero or empty.')
  .inPlace();
