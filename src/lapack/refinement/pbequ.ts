import { storedTriangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import { bandTriangle, diagonalScaling, halfBandwidth } from './arguments';
import { findDiagonalScaling } from './method/equilibrate';

routine(
  { s: 'spbequ', d: 'dpbequ', c: 'cpbequ', z: 'zpbequ' },
  'Finds factors that make the diagonal of S A S 1, for a positive definite band matrix.',
)
  .with(storedTriangle)
  .with(halfBandwidth)
  .with(bandTriangle('ab', 'in', 'A triangle of A, of which only the real parts of the diagonal are read.'))
  .with(diagonalScaling)
  .inPlace()
  .runs(({ ab, s }) => findDiagonalScaling(ab, false, s));
