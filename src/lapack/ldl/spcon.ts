import { routine } from '../../core/routine';
import { estimation } from './sycon';

routine(
  { s: 'sspcon', d: 'dspcon', c: 'cspcon', z: 'zspcon' },
  'Estimates the reciprocal condition number of a packed symmetric matrix in the 1-norm, given the factors of sptrf.',
).with(estimation('T', 'Bunch-Kaufman', 'packed'));

routine(
  { c: 'chpcon', z: 'zhpcon' },
  'Estimates the reciprocal condition number of a packed Hermitian matrix in the 1-norm, given the factors of hptrf.',
).with(estimation('C', 'Bunch-Kaufman', 'packed'));
