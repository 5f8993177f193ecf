import { routine } from '../../core/routine';
import { inversion } from './sytri';

routine(
  { s: 'ssytri_rook', d: 'dsytri_rook', c: 'csytri_rook', z: 'zsytri_rook' },
  'Inverts a symmetric matrix, given the factors of sytrf_rook.',
).with(inversion('T', 'rook', 'full'));

routine({ c: 'chetri_rook', z: 'zhetri_rook' }, 'Inverts a Hermitian matrix, given the factors of hetrf_rook.').with(
  inversion('C', 'rook', 'full'),
);
