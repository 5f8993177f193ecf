import { routine } from '../../core/routine';
import { symm, symmetricProduct } from './method/symmetric';
import { meetsOneVector, thinSymm } from './method/thin';

routine(
  { s: 'ssymm', d: 'dsymm', c: 'csymm', z: 'zsymm' },
  'The product C = alpha A B + beta C or C = alpha B A + beta C with a symmetric A.',
)
  .with(symmetricProduct)
  .shortcut(
    ({ side, m, n }) => meetsOneVector(side, m, n),
    ({ side, uplo, alpha, a, b, beta, c }) => thinSymm(false, side, uplo, alpha, a, b, beta, c),
  )
  .runs(({ side, uplo, alpha, a, b, beta, c }) => symm('T', side, uplo, alpha, a, b, beta, c));
