import { routine } from '../../core/routine';
import { factorization } from './sytrf';

routine(
  { s: 'ssytrf_rook', d: 'dsytrf_rook', c: 'csytrf_rook', z: 'zsytrf_rook' },
  'Factors a symmetric matrix as A = U D U^T or A = L D L^T with rook pivoting, which bounds the multipliers. The form is that of sytrf.',
).with(factorization('T', 'rook'));

routine(
  { c: 'chetrf_rook', z: 'zhetrf_rook' },
  'Factors a Hermitian matrix as A = U D U^H or A = L D L^H with rook pivoting, which bounds the multipliers. The form is that of hetrf.',
).with(factorization('C', 'rook'));
