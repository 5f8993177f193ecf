import { wholeMatrix } from '../../core/band';
import { routine } from '../../core/routine';
import { SCALED, givenGeneralScaling } from './arguments';
import { applyScaling } from './method/equilibrate';

routine(
  { s: 'slaqge', d: 'dlaqge', c: 'claqge', z: 'zlaqge' },
  'Applies the factors of geequ, where they are worth it.',
)
  .count('m', 'Rows of A.')
  .count('n', 'Columns of A.')
  .matrix('a', 'lda', 'inout', ({ m, n }) => [m, n], SCALED, { lenient: true })
  .with(givenGeneralScaling)
  .inPlace()
  .runs(({ a, r, c, rowcnd, colcnd, amax }) => ({ equed: applyScaling(wholeMatrix(a), r, c, rowcnd, colcnd, amax) }));
