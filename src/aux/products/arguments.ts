import { fragment } from '../../core/routine';

export const productSizes = fragment().count('m', 'Rows of C.').count('n', 'Columns of C.');

export const productResult = fragment<{ m: number; n: number }>()
  .matrix('c', 'ldc', 'out', ({ m, n }) => [m, n], 'C.', { lenient: true, whole: true })
  .workspace('rwork', 'real')
  .skips(({ m, n }) => m === 0 || n === 0);
