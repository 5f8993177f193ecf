import { routine } from '../../core/routine';
import { firstFactor, symmetricResult, symmetricUpdate } from './arguments';
import { thinUpdate, updateTriangle } from './method/symmetric';
import { isThin } from './method/thin';

routine({ s: 'ssyrk', d: 'dsyrk', c: 'csyrk', z: 'zsyrk' }, 'The symmetric update C = alpha op(A) op(A)^T + beta C.')
  .with(symmetricUpdate)
  .with(firstFactor)
  .with(symmetricResult)
  .shortcut(
    ({ n, k }) => k === 1 && isThin(n, n, k),
    ({ uplo, trans, alpha, a, beta, c }) => thinUpdate('T', uplo, trans, alpha, a, a, beta, c),
  )
  .runs(({ uplo, trans, alpha, a, beta, c }) => updateTriangle('T', uplo, trans, alpha, a, a, beta, c));
