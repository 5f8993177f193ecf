import { routine } from '../../core/routine';
import { symm, symmetricProduct } from './method/symmetric';

routine(
  { s: 'ssymm', d: 'dsymm', c: 'csymm', z: 'zsymm' },
  'The product C = alpha A B + beta C or C = alpha B A + beta C with a symmetric A.',
)
  .with(symmetricProduct)
  .runs(({ side, uplo, alpha, a, b, beta, c }) => symm('T', side, uplo, alpha, a, b, beta, c));
