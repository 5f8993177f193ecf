import { routine } from '../../core/routine';
import { solution } from './sytrs';

routine(
  { s: 'ssptrs', d: 'dsptrs', c: 'csptrs', z: 'zsptrs' },
  'Solves A X = B for a packed symmetric A with the factors of sptrf. It does not test for singularity.',
).with(solution('T', 'Bunch-Kaufman', 'packed'));

routine(
  { c: 'chptrs', z: 'zhptrs' },
  'Solves A X = B for a packed Hermitian A with the factors of hptrf. It does not test for singularity.',
).with(solution('C', 'Bunch-Kaufman', 'packed'));
