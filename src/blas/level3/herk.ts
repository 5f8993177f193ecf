import { routine } from '../../core/routine';
import { scalar } from '../../core/scalar';
import { hermitianResult, hermitianUpdate } from './arguments';
import { thinUpdate, updateTriangle } from './method/symmetric';
import { isThin } from './method/thin';

routine({ c: 'cherk', z: 'zherk' }, 'The Hermitian update C = alpha op(A) op(A)^H + beta C.')
  .with(hermitianUpdate)
  .real('alpha', 'The factor on the update. With 0, A is not referenced.')
  .matrix('a', 'lda', 'in', ({ trans, n, k }) => [trans === 'N' ? n : k, trans === 'N' ? k : n], 'A.', {
    used: ({ alpha }) => alpha !== 0,
  })
  .with(hermitianResult)
  .skips(({ n, k, alpha, beta }) => n === 0 || ((k === 0 || alpha === 0) && beta === 1))
  .shortcut(
    ({ n, k }) => k === 1 && isThin(n, n, k),
    ({ uplo, trans, alpha, a, beta, c }) => thinUpdate('C', uplo, trans, scalar(alpha), a, a, scalar(beta), c),
  )
  .runs(({ uplo, trans, alpha, a, beta, c }) => updateTriangle('C', uplo, trans, scalar(alpha), a, a, scalar(beta), c));
