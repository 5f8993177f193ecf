import { columnCount, packed } from '../../core/arguments';
import { fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { boundedSolutions, triangularSystem } from './arguments';
import { trrfs } from './trrfs';

routine(
  { s: 'stprfs', d: 'dtprfs', c: 'ctprfs', z: 'ztprfs' },
  'Bounds the errors of a solution of op(A) X = B with a packed triangular matrix.',
)
  .with(triangularSystem)
  .with(columnCount)
  .with(packed('ap', 'in', 'A.'))
  .with(boundedSolutions)
  .runs(({ trans, diag, uplo, ap, b, x, ferr, berr }) =>
    trrfs(trans, diag, fullTriangle(uplo, ap), { b, x, ferr, berr }),
  );
