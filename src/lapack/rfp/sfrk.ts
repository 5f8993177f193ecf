import { updateTriangle } from '../../blas/level3/method/symmetric';
import { routine } from '../../core/routine';
import { COMPLEX, scalar } from '../../core/scalar';
import { adjointOperation, transr } from './arguments';

routine(
  { s: 'ssfrk', d: 'dsfrk', c: 'chfrk', z: 'zhfrk' },
  `The ${COMPLEX ? 'Hermitian' : 'symmetric'} update C = alpha op(A) op(A)^H + beta C, with C in RFP storage.`,
)
  .with(transr)
  .flag('uplo', 'UL', "Whether the upper ('U') or the lower ('L') triangle of C is stored.")
  .with(adjointOperation)
  .size('n', 'The order of C.')
  .size('k', 'Columns of op(A).')
  .real('alpha', 'The factor on the update. With 0, A is not referenced.')
  .matrix('a', 'lda', 'in', ({ trans, n, k }) => [trans === 'N' ? n : k, trans === 'N' ? k : n], 'A.', {
    used: ({ alpha }) => alpha !== 0,
  })
  .real('beta', 'The factor on C. With 0, C is not read.')
  .rfp(
    'c',
    'inout',
    ({ n, uplo, transr }) => [n, uplo, transr],
    'A triangle of C in RFP storage; afterwards that of the result.',
    { reads: ({ beta }) => beta !== 0, whole: true },
  )
  .skips(({ n, k, alpha, beta }) => n === 0 || ((k === 0 || alpha === 0) && beta === 1))
  .runs(({ uplo, trans, alpha, a, beta, c }) => updateTriangle('C', uplo, trans, scalar(alpha), a, a, scalar(beta), c));
