import { dimensions } from '../../core/arguments';
import { routine } from '../../core/routine';
import { bandwidths, generalScaling } from './arguments';
import { findScaling } from './method/equilibrate';

routine(
  { s: 'sgbequb', d: 'dgbequb', c: 'cgbequb', z: 'zgbequb' },
  'Finds factors, powers of two, that make the largest element of each row and column of R A C near 1, for a band matrix.',
)
  .with(dimensions)
  .with(bandwidths)
  .band('ab', 'ldab', 'in', ({ m, n, kl, ku }) => [m, n, kl, ku], 'A.')
  .with(generalScaling)
  .runs(({ ab, r, c }) => findScaling(ab, true, r, c));
