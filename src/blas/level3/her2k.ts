import { routine } from '../../core/routine';
import { ONE, conj, isZero, scalar } from '../../core/scalar';
import { firstFactor, hermitianResult, hermitianUpdate, secondFactor } from './arguments';
import { updateTriangle } from './method/symmetric';

routine(
  { c: 'cher2k', z: 'zher2k' },
  'The Hermitian update C = alpha op(A) op(B)^H + conj(alpha) op(B) op(A)^H + beta C.',
)
  .with(hermitianUpdate)
  .with(firstFactor)
  .with(secondFactor)
  .with(hermitianResult)
  .skips(({ n, k, alpha, beta }) => n === 0 || ((k === 0 || isZero(alpha)) && beta === 1))
  .runs(({ uplo, trans, alpha, a, b, beta, c }) => {
    updateTriangle('C', uplo, trans, alpha, a, b, scalar(beta), c);
    updateTriangle('C', uplo, trans, conj(alpha), b, a, ONE, c);
  });
