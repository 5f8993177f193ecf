import { packedTriangle } from '../../core/band';
import { fragment, routine } from '../../core/routine';
import { SCALED, givenDiagonalScaling, packedArray, scaledTriangle } from './arguments';
import { applyDiagonalScaling } from './method/equilibrate';

const scaledMatrix = fragment()
  .with(scaledTriangle)
  .with(packedArray('ap', 'inout', `A triangle of ${SCALED}`))
  .with(givenDiagonalScaling)
  .inPlace();

routine(
  { s: 'slaqsp', d: 'dlaqsp', c: 'claqsp', z: 'zlaqsp' },
  'Scales a packed symmetric matrix on both sides, if that is worth it.',
)
  .with(scaledMatrix)
  .runs(({ uplo, n, ap, s, scond, amax }) => ({
    equed: applyDiagonalScaling('T', packedTriangle(uplo, n, ap), s, scond, amax),
  }));

routine({ c: 'claqhp', z: 'zlaqhp' }, 'Scales a packed Hermitian matrix on both sides, if that is worth it.')
  .with(scaledMatrix)
  .runs(({ uplo, n, ap, s, scond, amax }) => ({
    equed: applyDiagonalScaling('C', packedTriangle(uplo, n, ap), s, scond, amax),
  }));
