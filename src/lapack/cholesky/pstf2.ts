import { routine } from '../../core/routine';
import { pivotedCholesky } from './pstrf';

routine(
  { s: 'spstf2', d: 'dpstf2', c: 'cpstf2', z: 'zpstf2' },
  'The Cholesky factorization of a positive semidefinite matrix, with complete pivoting. It is the same as pstrf.',
).with(pivotedCholesky);
