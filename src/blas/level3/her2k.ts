import { routine } from '../../core/routine';
import { ONE, conj, isZero, scalar } from '../../core/scalar';
import { firstFactor, hermitianResult, hermitianUpdate, secondFactor } from './arguments';
import { thinUpdate, updateTriangle } from './method/symmetric';
import { isThin } from './method/thin';

routine(
  { c: 'cher2k', z: 'zher2k' },
  'The Hermitian update C = alpha op(A) op(B)^H + conj(alpha) op(B) op(A)^H + beta C.',
)
  .with(hermitianUpdate)
  .with(firstFactor)
  .with(secondFactor)
  .with(hermitianResult)
  .skips(({ n, k, alpha, beta }) => n === 0 || ((k === 0 || isZero(alpha)) && beta === 1))
  .shortcut(
    ({ n, k }) => k === 1 && isThin(n, n, k),
    ({ uplo, trans, alpha, a, b, beta, c }) => {
      thinUpdate('C', uplo, trans, alpha, a, b, scalar(beta), c);
      thinUpdate('C', uplo, trans, conj(alpha), b, a, ONE, c);
    },
  )
  .runs(({ uplo, trans, alpha, a, b, beta, c }) => {
    updateTriangle('C', uplo, trans, alpha, a, b, scalar(beta), c);
    updateTriangle('C', uplo, trans, conj(alpha), b, a, ONE, c);
  });
