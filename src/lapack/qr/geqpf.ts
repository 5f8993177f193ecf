import { routine } from '../../core/routine';
import { factorWithMarks } from './geqp3';
import { pivotedFactorization } from './arguments';

routine(
  { s: 'sgeqpf', d: 'dgeqpf', c: 'cgeqpf', z: 'zgeqpf' },
  'Factors A P = Q R with column pivoting. LAPACK has replaced it with geqp3; here both give the same result.',
)
  .with(pivotedFactorization)
  .workspace('rwork', 'real', { only: 'complex' })
  .info()
  .runs(({ a, jpvt, tau }) => factorWithMarks(a, jpvt, tau));
