import { storedTriangle } from '../../core/arguments';
import { packedTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { diagonalScaling, packedArray } from './arguments';
import { findDiagonalScaling } from './method/equilibrate';

routine(
  { s: 'sppequ', d: 'dppequ', c: 'cppequ', z: 'zppequ' },
  'Finds factors that make the diagonal of S A S 1, for a packed positive definite matrix.',
)
  .with(storedTriangle)
  .with(packedArray('ap', 'in', 'A triangle of A, of which only the real parts of the diagonal are read.'))
  .with(diagonalScaling)
  .inPlace()
  .runs(({ uplo, n, ap, s }) => findDiagonalScaling(packedTriangle(uplo, n, ap), false, s));
