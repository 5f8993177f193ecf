import { columnCount, rightHandSides, storedTriangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import { bandTriangle, halfBandwidth } from '../refinement/arguments';
import { FACTOR } from './arguments';
import { solveWithCholesky } from './potrs';

routine({ s: 'spbtrs', d: 'dpbtrs', c: 'cpbtrs', z: 'zpbtrs' }, 'Solves A X = B with the factor of pbtrf.')
  .with(storedTriangle)
  .with(halfBandwidth)
  .with(columnCount)
  .with(bandTriangle('ab', 'in', FACTOR))
  .with(rightHandSides)
  .info()
  .skips(({ n, nrhs }) => n === 0 || nrhs === 0)
  .runs(({ ab, b }) => solveWithCholesky(ab, b));
