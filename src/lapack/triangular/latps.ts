import { packed } from '../../core/arguments';
import { fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { guardedSolution, guardedSystem } from './arguments';
import { latrsWithNorms } from './latrs';

routine(
  { s: 'slatps', d: 'dlatps', c: 'clatps', z: 'zlatps' },
  'Solves op(A) x = s b with a packed triangular matrix, choosing s so that nothing overflows.',
)
  .with(guardedSystem)
  .with(packed('ap', 'in', 'A.'))
  .with(guardedSolution)
  .runs(({ trans, diag, normin, uplo, ap, x, cnorm }) => ({
    scale: latrsWithNorms(trans, diag, fullTriangle(uplo, ap), x, normin === 'N' ? cnorm : null),
  }));
