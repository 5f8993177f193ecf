import { routine } from '../../core/routine';
import { eliminate } from '../../kernels/elimination';
import { factoredMatrix } from './arguments';

routine({ s: 'sgetf2', d: 'dgetf2', c: 'cgetf2', z: 'zgetf2' }, 'Factors A = P L U with partial pivoting, unblocked.')
  .with(factoredMatrix)
  .runs(({ a, ipiv }) => ({ info: eliminate(a, ipiv) }));
