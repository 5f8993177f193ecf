import { routine } from '../../core/routine';
import { refinement } from './syrfs';

routine(
  { s: 'ssprfs', d: 'dsprfs', c: 'csprfs', z: 'zsprfs' },
  'Refines the solutions of A X = B for a packed symmetric A, given the factors of sptrf, and bounds their errors.',
).with(refinement('T', 'packed'));

routine(
  { c: 'chprfs', z: 'zhprfs' },
  'Refines the solutions of A X = B for a packed Hermitian A, given the factors of hptrf, and bounds their errors.',
).with(refinement('C', 'packed'));
