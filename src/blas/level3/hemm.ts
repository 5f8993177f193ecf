import { routine } from '../../core/routine';
import { symm, symmetricProduct } from './method/symmetric';

routine(
  { c: 'chemm', z: 'zhemm' },
  'The product C = alpha A B + beta C or C = alpha B A + beta C with a Hermitian A, whose diagonal is taken as real.',
)
  .with(symmetricProduct)
  .runs(({ side, uplo, alpha, a, b, beta, c }) => symm('C', side, uplo, alpha, a, b, beta, c));
