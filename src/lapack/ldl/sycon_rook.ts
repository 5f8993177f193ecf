import { routine } from '../../core/routine';
import { estimation } from './sycon';

routine(
  { s: 'ssycon_rook', d: 'dsycon_rook', c: 'csycon_rook', z: 'zsycon_rook' },
  'Estimates the reciprocal condition number of a symmetric matrix in the 1-norm, given the factors of sytrf_rook.',
).with(estimation('T', 'rook', 'full'));

routine(
  { c: 'checon_rook', z: 'zhecon_rook' },
  'Estimates the reciprocal condition number of a Hermitian matrix in the 1-norm, given the factors of hetrf_rook.',
).with(estimation('C', 'rook', 'full'));
