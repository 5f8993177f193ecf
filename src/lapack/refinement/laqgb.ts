import { routine } from '../../core/routine';
import { SCALED, bandwidths, givenGeneralScaling } from './arguments';
import { applyScaling } from './method/equilibrate';

routine(
  { s: 'slaqgb', d: 'dlaqgb', c: 'claqgb', z: 'zlaqgb' },
  'Applies the factors of gbequ, where they are worth it.',
)
  .count('m', 'Rows of A.')
  .count('n', 'Columns of A.')
  .with(bandwidths)
  .band('ab', 'ldab', 'inout', ({ m, n, kl, ku }) => [m, n, kl, ku], SCALED)
  .with(givenGeneralScaling)
  .inPlace()
  .runs(({ ab, r, c, rowcnd, colcnd, amax }) => ({ equed: applyScaling(ab, r, c, rowcnd, colcnd, amax) }));
