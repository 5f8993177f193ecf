import { routine } from '../../core/routine';
import { firstFactor, symmetricResult, symmetricUpdate } from './arguments';
import { updateTriangle } from './method/symmetric';

routine({ s: 'ssyrk', d: 'dsyrk', c: 'csyrk', z: 'zsyrk' }, 'The symmetric update C = alpha op(A) op(A)^T + beta C.')
  .with(symmetricUpdate)
  .with(firstFactor)
  .with(symmetricResult)
  .runs(({ uplo, trans, alpha, a, beta, c }) => updateTriangle('T', uplo, trans, alpha, a, a, beta, c));
