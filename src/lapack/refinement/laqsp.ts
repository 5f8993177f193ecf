import { packed } from '../../core/arguments';
import { fullTriangle } from '../../core/band';
import { fragment, routine } from '../../core/routine';
import { SCALED, givenDiagonalScaling, scaledTriangle } from './arguments';
import { applyDiagonalScaling } from './method/equilibrate';

const scaledMatrix = fragment()
  .with(scaledTriangle)
  .with(packed('ap', 'inout', `A triangle of ${SCALED}`))
  .with(givenDiagonalScaling);

routine(
  { s: 'slaqsp', d: 'dlaqsp', c: 'claqsp', z: 'zlaqsp' },
  'Scales a packed symmetric matrix on both sides, if that is worth it.',
)
  .with(scaledMatrix)
  .runs(({ uplo, ap, s, scond, amax }) => ({
    equed: applyDiagonalScaling('T', fullTriangle(uplo, ap), s, scond, amax),
  }));

routine({ c: 'claqhp', z: 'zlaqhp' }, 'Scales a packed Hermitian matrix on both sides, if that is worth it.')
  .with(scaledMatrix)
  .runs(({ uplo, ap, s, scond, amax }) => ({
    equed: applyDiagonalScaling('C', fullTriangle(uplo, ap), s, scond, amax),
  }));
