import { columnCount, packed, rightHandSides } from '../../core/arguments';
import { fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { ZERO_ON_DIAGONAL, triangularSystem } from './arguments';
import { trtrs } from './trtrs';

routine({ s: 'stptrs', d: 'dtptrs', c: 'ctptrs', z: 'ztptrs' }, 'Solves op(A) X = B with a packed triangular matrix.')
  .with(triangularSystem)
  .with(columnCount)
  .with(packed('ap', 'in', 'A.'))
  .with(rightHandSides)
  .info(ZERO_ON_DIAGONAL)
  .runs(({ trans, diag, uplo, ap, b }) => ({ info: trtrs(trans, diag, fullTriangle(uplo, ap), b) }));
