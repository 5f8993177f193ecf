import { columnCount } from '../../core/arguments';
import { routine } from '../../core/routine';
import { bandTriangle, halfBandwidth } from '../refinement/arguments';
import { boundedSolutions, triangularSystem } from './arguments';
import { trrfs } from './trrfs';

routine(
  { s: 'stbrfs', d: 'dtbrfs', c: 'ctbrfs', z: 'ztbrfs' },
  'Bounds the errors of a solution of op(A) X = B with a triangular band matrix.',
)
  .with(triangularSystem)
  .with(halfBandwidth)
  .with(columnCount)
  .with(bandTriangle('ab', 'in', 'A.'))
  .with(boundedSolutions)
  .runs(({ trans, diag, ab, b, x, ferr, berr }) => trrfs(trans, diag, ab, { b, x, ferr, berr }));
