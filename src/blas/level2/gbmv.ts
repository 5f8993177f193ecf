import { dimensions, operation } from '../../core/arguments';
import { bandedMatrix } from '../../core/band';
import { routine } from '../../core/routine';
import { isZero } from '../../core/scalar';
import { gbmv } from './gemv';
import { generalProduct } from './arguments';

routine(
  { s: 'sgbmv', d: 'dgbmv', c: 'cgbmv', z: 'zgbmv' },
  'The product y = alpha op(A) x + beta y for a band matrix A.',
)
  .with(operation)
  .with(dimensions)
  .size('kl', 'Diagonals of A under the main one.')
  .size('ku', 'Diagonals of A over the main one.')
  .scalar('alpha', 'The factor on the product. With 0, A and x are not referenced.')
  .matrix('a', 'lda', 'in', ({ n, kl, ku }) => [kl + ku + 1, n], 'A(i,j) in row ku+1+i-j of column j.', {
    used: ({ alpha }) => !isZero(alpha),
  })
  .with(generalProduct)
  .inArena('a')
  .runs(({ trans, m, kl, ku, alpha, a, x, beta, y }) => gbmv(alpha, trans, bandedMatrix(a, m, kl, ku), x, beta, y));
