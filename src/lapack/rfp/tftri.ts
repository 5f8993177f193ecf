import { routine } from '../../core/routine';
import { INVERTED, ZERO_ON_DIAGONAL, triangular } from '../triangular/arguments';
import { trtri } from '../triangular/trtri';
import { rectangle, transr } from './arguments';

routine({ s: 'stftri', d: 'dtftri', c: 'ctftri', z: 'ztftri' }, 'Inverts a triangular matrix in RFP storage.')
  .with(transr)
  .with(triangular)
  .with(rectangle('a', 'inout', INVERTED))
  .info(ZERO_ON_DIAGONAL)
  .runs(({ uplo, diag, a }) => ({ info: trtri(uplo, diag, a) }));
