import { fragment, routine } from '../../core/routine';
import { SCALED, bandTriangle, givenDiagonalScaling, halfBandwidth, scaledTriangle } from './arguments';
import { applyDiagonalScaling } from './method/equilibrate';

const scaledMatrix = fragment()
  .with(scaledTriangle)
  .with(halfBandwidth)
  .with(bandTriangle('ab', 'inout', `A triangle of ${SCALED}`))
  .with(givenDiagonalScaling)
  .inPlace();

routine(
  { s: 'slaqsb', d: 'dlaqsb', c: 'claqsb', z: 'zlaqsb' },
  'Scales a symmetric band matrix on both sides, if that is worth it.',
)
  .with(scaledMatrix)
  .runs(({ ab, s, scond, amax }) => ({ equed: applyDiagonalScaling('T', ab, s, scond, amax) }));

routine({ c: 'claqhb', z: 'zlaqhb' }, 'Scales a Hermitian band matrix on both sides, if that is worth it.')
  .with(scaledMatrix)
  .runs(({ ab, s, scond, amax }) => ({ equed: applyDiagonalScaling('C', ab, s, scond, amax) }));
