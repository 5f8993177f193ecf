import { routine } from '../../core/routine';
import { gatherColumns, isPermutation, scatterColumns } from './lapmt';

routine({ s: 'slapmr', d: 'dlapmr', c: 'clapmr', z: 'zlapmr' }, 'Permutes the rows of a matrix.')
  .boolean('forwrd', 'If true, row k(i) moves to i; if false, row i moves to k(i).')
  .count('m', 'Rows of X.')
  .count('n', 'Columns of X.')
  .matrix('x', 'ldx', 'inout', ({ m, n }) => [m, n], 'X; afterwards permuted.', { lenient: true })
  .integers('k', 'inout', ({ m }) => m, 'The permutation, counted from 1. It is the same afterwards.')
  .require('k', ({ k, m }) => isPermutation(k, m), 'a permutation of 1 to m')
  .skips(({ m }) => m <= 1)
  .runs(({ forwrd, x, k }) => (forwrd ? gatherColumns(x.transposed(), k, 1) : scatterColumns(x.transposed(), k, 1)));
