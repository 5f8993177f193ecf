import { routine } from '../../core/routine';
import { ONE } from '../../core/scalar';
import { firstFactor, secondFactor, symmetricResult, symmetricUpdate } from './arguments';
import { thinUpdate, updateTriangle } from './method/symmetric';
import { isThin } from './method/thin';

routine(
  { s: 'ssyr2k', d: 'dsyr2k', c: 'csyr2k', z: 'zsyr2k' },
  'The symmetric update C = alpha op(A) op(B)^T + alpha op(B) op(A)^T + beta C.',
)
  .with(symmetricUpdate)
  .with(firstFactor)
  .with(secondFactor)
  .with(symmetricResult)
  .shortcut(
    ({ n, k }) => k === 1 && isThin(n, n, k),
    ({ uplo, trans, alpha, a, b, beta, c }) => {
      thinUpdate('T', uplo, trans, alpha, a, b, beta, c);
      thinUpdate('T', uplo, trans, alpha, b, a, ONE, c);
    },
  )
  .runs(({ uplo, trans, alpha, a, b, beta, c }) => {
    updateTriangle('T', uplo, trans, alpha, a, b, beta, c);
    updateTriangle('T', uplo, trans, alpha, b, a, ONE, c);
  });
