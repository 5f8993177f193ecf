import { routine } from '../../core/routine';
import { isOne, isZero } from '../../core/scalar';
import { op } from '../../core/views';
import { thinUpdate, updateTriangle } from './method/symmetric';
import { isThin } from './method/thin';

routine(
  { s: 'sgemmtr', d: 'dgemmtr', c: 'cgemmtr', z: 'zgemmtr' },
  'One triangle of the square product C = alpha op(A) op(B) + beta C.',
)
  .flag('uplo', 'UL', "The upper ('U') or lower ('L') triangle of C is updated; the other is not referenced.")
  .flag('transa', 'NTC', "op(A) is A ('N'), its transpose ('T') or its conjugate transpose ('C').")
  .flag('transb', 'NTC', 'The same for op(B).')
  .size('n', 'The order of C.')
  .size('k', 'Columns of op(A) and rows of op(B).')
  .scalar('alpha', 'The factor on the product. With 0, A and B are not referenced.')
  .matrix('a', 'lda', 'in', ({ transa, n, k }) => [transa === 'N' ? n : k, transa === 'N' ? k : n], 'A.', {
    used: ({ alpha }) => !isZero(alpha),
  })
  .matrix('b', 'ldb', 'in', ({ transb, n, k }) => [transb === 'N' ? k : n, transb === 'N' ? n : k], 'B.', {
    used: ({ alpha }) => !isZero(alpha),
  })
  .scalar('beta', 'The factor on C. With 0, C is not read.')
  .matrix('c', 'ldc', 'inout', ({ n }) => [n, n], 'C; afterwards the result.', {
    reads: ({ beta }) => !isZero(beta),
    part: ({ uplo }) => uplo,
    whole: true,
  })
  .skips(({ n, k, alpha, beta }) => n === 0 || ((k === 0 || isZero(alpha)) && isOne(beta)))
  .shortcut(
    ({ n, k }) => k === 1 && isThin(n, n, k),
    ({ uplo, transa, transb, alpha, a, b, beta, c }) =>
      thinUpdate('T', uplo, 'N', alpha, op(transa, a), op(transb, b).transposed(), beta, c),
  )
  .runs(({ uplo, transa, transb, alpha, a, b, beta, c }) =>
    updateTriangle('T', uplo, 'N', alpha, op(transa, a), op(transb, b).transposed(), beta, c),
  );
