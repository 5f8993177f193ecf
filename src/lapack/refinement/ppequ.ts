import { packed, storedTriangle } from '../../core/arguments';
import { routine } from '../../core/routine';
import { diagonalScaling } from './arguments';
import { findDiagonalScaling } from './method/equilibrate';

routine(
  { s: 'sppequ', d: 'dppequ', c: 'cppequ', z: 'zppequ' },
  'Finds factors that make the diagonal of S A S 1, for a packed positive definite matrix.',
)
  .with(storedTriangle)
  .with(packed('ap', 'in', 'A triangle of A.', true))
  .with(diagonalScaling)
  .runs(({ ap, s }) => findDiagonalScaling(ap.diagonal(), false, s));
