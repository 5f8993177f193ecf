import { routine } from '../../core/routine';
import { symm, symmetricProduct } from './method/symmetric';
import { meetsOneVector, thinSymm } from './method/thin';

routine(
  { c: 'chemm', z: 'zhemm' },
  'The product C = alpha A B + beta C or C = alpha B A + beta C with a Hermitian A, whose diagonal is taken as real.',
)
  .with(symmetricProduct)
  .shortcut(
    ({ side, m, n }) => meetsOneVector(side, m, n),
    ({ side, uplo, alpha, a, b, beta, c }) => thinSymm(true, side, uplo, alpha, a, b, beta, c),
  )
  .runs(({ side, uplo, alpha, a, b, beta, c }) => symm('C', side, uplo, alpha, a, b, beta, c));
