import { fullTriangle } from '../../core/band';
import { fragment, routine } from '../../core/routine';
import { SCALED, givenDiagonalScaling, scaledTriangle } from './arguments';
import { applyDiagonalScaling } from './method/equilibrate';

const scaledMatrix = fragment()
  .with(scaledTriangle)
  .matrix('a', 'lda', 'inout', ({ n }) => [n, n], `A triangle of ${SCALED}`, {
    partial: true,
    lenient: true,
  })
  .with(givenDiagonalScaling)
  .inPlace();

routine(
  { s: 'slaqsy', d: 'dlaqsy', c: 'claqsy', z: 'zlaqsy' },
  'Scales a symmetric matrix on both sides, if that is worth it.',
)
  .with(scaledMatrix)
  .runs(({ uplo, a, s, scond, amax }) => ({ equed: applyDiagonalScaling('T', fullTriangle(uplo, a), s, scond, amax) }));

routine({ c: 'claqhe', z: 'zlaqhe' }, 'Scales a Hermitian matrix on both sides, if that is worth it.')
  .with(scaledMatrix)
  .runs(({ uplo, a, s, scond, amax }) => ({ equed: applyDiagonalScaling('C', fullTriangle(uplo, a), s, scond, amax) }));
