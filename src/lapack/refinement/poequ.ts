import { order, square } from '../../core/arguments';
import { wholeMatrix } from '../../core/band';
import { routine } from '../../core/routine';
import { diagonalScaling } from './arguments';
import { findDiagonalScaling } from './method/equilibrate';

routine(
  { s: 'spoequ', d: 'dpoequ', c: 'cpoequ', z: 'zpoequ' },
  'Finds factors that make the diagonal of S A S 1, for a positive definite matrix.',
)
  .with(order)
  .with(square('a', 'in', 'A, of which only the real parts of the diagonal are read.'))
  .with(diagonalScaling)
  .inPlace()
  .runs(({ a, s }) => findDiagonalScaling(wholeMatrix(a), false, s));
