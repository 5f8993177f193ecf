import { columnCount, rightHandSides } from '../../core/arguments';
import { routine } from '../../core/routine';
import { bandTriangle, halfBandwidth } from '../refinement/arguments';
import { ZERO_ON_DIAGONAL, triangularSystem } from './arguments';
import { trtrs } from './trtrs';

routine({ s: 'stbtrs', d: 'dtbtrs', c: 'ctbtrs', z: 'ztbtrs' }, 'Solves op(A) X = B with a triangular band matrix.')
  .with(triangularSystem)
  .with(halfBandwidth)
  .with(columnCount)
  .with(bandTriangle('ab', 'in', 'A.'))
  .with(rightHandSides)
  .info(ZERO_ON_DIAGONAL)
  .runs(({ trans, diag, ab, b }) => ({ info: trtrs(trans, diag, ab, b) }));
