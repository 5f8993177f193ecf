import { routine } from '../../core/routine';
import { solution } from './sytrs';

routine(
  { s: 'ssytrs_rook', d: 'dsytrs_rook', c: 'csytrs_rook', z: 'zsytrs_rook' },
  'Solves A X = B for a symmetric A with the factors of sytrf_rook. It does not test for singularity.',
).with(solution('T', 'rook', 'full'));

routine(
  { c: 'chetrs_rook', z: 'zhetrs_rook' },
  'Solves A X = B for a Hermitian A with the factors of hetrf_rook. It does not test for singularity.',
).with(solution('C', 'rook', 'full'));
