import { packed } from '../../core/arguments';
import { routine } from '../../core/routine';
import { INVERTED, ZERO_ON_DIAGONAL, triangular } from './arguments';
import { trtri } from './trtri';

routine({ s: 'stptri', d: 'dtptri', c: 'ctptri', z: 'ztptri' }, 'Inverts a packed triangular matrix.')
  .with(triangular)
  .with(packed('ap', 'inout', INVERTED))
  .info(ZERO_ON_DIAGONAL)
  .runs(({ uplo, diag, ap }) => ({ info: trtri(uplo, diag, ap) }));
