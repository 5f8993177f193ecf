import { routine } from '../../core/routine';

routine({ s: 'slamc3', d: 'dlamc3' }, 'Adds two numbers and rounds the sum to their precision.')
  .real('a', 'a.')
  .real('b', 'b.')
  .returns('real', 'a + b.')
  .inPlace()
  .runs(({ a, b }) => a + b);
