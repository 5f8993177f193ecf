import { routine } from '../../core/routine';
import { bandTriangle, halfBandwidth } from '../refinement/arguments';
import { guardedSolution, guardedSystem } from './arguments';
import { latrsWithNorms } from './latrs';

routine(
  { s: 'slatbs', d: 'dlatbs', c: 'clatbs', z: 'zlatbs' },
  'Solves op(A) x = s b with a triangular band matrix, choosing s so that nothing overflows.',
)
  .with(guardedSystem)
  .with(halfBandwidth)
  .with(bandTriangle('ab', 'in', 'A.'))
  .with(guardedSolution)
  .runs(({ trans, diag, normin, ab, x, cnorm }) => ({
    scale: latrsWithNorms(trans, diag, ab, x, normin === 'N' ? cnorm : null),
  }));
