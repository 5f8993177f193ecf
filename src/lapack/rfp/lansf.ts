import { normFlag } from '../../aux/norms/arguments';
import { hermitianNorm } from '../../aux/norms/method/band-norms';
import { fullTriangle } from '../../core/band';
import { routine } from '../../core/routine';
import { COMPLEX } from '../../core/scalar';
import { rectangle, storedRectangle } from './arguments';

routine(
  { s: 'slansf', d: 'dlansf', c: 'clanhf', z: 'zlanhf' },
  `A norm of a ${COMPLEX ? 'Hermitian' : 'symmetric'} matrix in RFP storage.`,
)
  .with(normFlag)
  .with(storedRectangle)
  .with(rectangle('a', 'in', 'A triangle of A.', true))
  .workspace('work', 'real')
  .returns('real', 'The norm: 0 if A is empty, and NaN if an element is.')
  .runs(({ norm, uplo, a }) => hermitianNorm(norm, fullTriangle(uplo, a)));
