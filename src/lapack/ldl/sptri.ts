import { routine } from '../../core/routine';
import { inversion } from './sytri';

routine(
  { s: 'ssptri', d: 'dsptri', c: 'csptri', z: 'zsptri' },
  'Inverts a packed symmetric matrix, given the factors of sptrf.',
).with(inversion('T', 'Bunch-Kaufman', 'packed'));

routine({ c: 'chptri', z: 'zhptri' }, 'Inverts a packed Hermitian matrix, given the factors of hptrf.').with(
  inversion('C', 'Bunch-Kaufman', 'packed'),
);
