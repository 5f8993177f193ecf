import { dimensions } from '../../core/arguments';
import { wholeMatrix } from '../../core/band';
import { routine } from '../../core/routine';
import { generalScaling } from './arguments';
import { findScaling } from './method/equilibrate';

routine(
  { s: 'sgeequb', d: 'dgeequb', c: 'cgeequb', z: 'zgeequb' },
  'Finds factors, powers of two, that make the largest element of each row and column of R A C near 1.',
)
  .with(dimensions)
  .matrix('a', 'lda', 'in', ({ m, n }) => [m, n], 'A.')
  .with(generalScaling)
  .runs(({ a, r, c }) => findScaling(wholeMatrix(a), true, r, c));
