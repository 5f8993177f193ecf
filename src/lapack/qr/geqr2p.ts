import { routine } from '../../core/routine';
import { qrFactorization } from './arguments';
import { triangularizePanel } from './geqr2';
import { factorPositively } from './geqrfp';

routine(
  { s: 'sgeqr2p', d: 'dgeqr2p', c: 'cgeqr2p', z: 'zgeqr2p' },
  'Factors A = Q R so that the diagonal of R is not negative, unblocked.',
)
  .with(qrFactorization)
  .info()
  .runs(({ a, tau }) => factorPositively(triangularizePanel, a, tau));
