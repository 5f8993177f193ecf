import { routine } from '../../core/routine';
import { driver } from './sysv';

routine(
  { s: 'ssysv_rook', d: 'dsysv_rook', c: 'csysv_rook', z: 'zsysv_rook' },
  'Solves A X = B for a symmetric A by the factorization of sytrf_rook.',
).with(driver('T', 'rook'));

routine(
  { c: 'chesv_rook', z: 'zhesv_rook' },
  'Solves A X = B for a Hermitian A by the factorization of hetrf_rook.',
).with(driver('C', 'rook'));
