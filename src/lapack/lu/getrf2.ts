import { routine } from '../../core/routine';
import { factoredMatrix } from './arguments';
import { getrf } from './getrf';

routine(
  { s: 'sgetrf2', d: 'dgetrf2', c: 'cgetrf2', z: 'zgetrf2' },
  'Factors A = P L U with partial pivoting, recursively, as getrf does too.',
)
  .with(factoredMatrix)
  .runs(({ a, ipiv }) => ({ info: getrf(a, ipiv) }));
