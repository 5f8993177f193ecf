import { routine } from '../../core/routine';
import { factorizationWithoutWork } from './sytf2';

routine(
  { s: 'ssytf2_rook', d: 'dsytf2_rook', c: 'csytf2_rook', z: 'zsytf2_rook' },
  'Factors a symmetric matrix as A = U D U^T or A = L D L^T. It is sytrf_rook without the workspace.',
).with(factorizationWithoutWork('T', 'rook', 'full'));

routine(
  { c: 'chetf2_rook', z: 'zhetf2_rook' },
  'Factors a Hermitian matrix as A = U D U^H or A = L D L^H. It is hetrf_rook without the workspace.',
).with(factorizationWithoutWork('C', 'rook', 'full'));
