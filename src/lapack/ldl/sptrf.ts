import { routine } from '../../core/routine';
import { factorizationWithoutWork } from './sytf2';

routine(
  { s: 'ssptrf', d: 'dsptrf', c: 'csptrf', z: 'zsptrf' },
  'Factors a packed symmetric matrix as A = U D U^T or A = L D L^T, as sytrf does.',
).with(factorizationWithoutWork('T', 'Bunch-Kaufman', 'packed'));

routine(
  { c: 'chptrf', z: 'zhptrf' },
  'Factors a packed Hermitian matrix as A = U D U^H or A = L D L^H, as hetrf does.',
).with(factorizationWithoutWork('C', 'Bunch-Kaufman', 'packed'));
