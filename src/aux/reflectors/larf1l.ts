import { routine } from '../../core/routine';
import { reflectedMatrix, reflectionShape, reflectorVector } from './arguments';
import { reflectFrom } from './larf';
import { withOne } from './larf1f';

routine(
  { s: 'slarf1l', d: 'dlarf1l', c: 'clarf1l', z: 'zlarf1l' },
  'Applies H = I - tau v v^H to a matrix, where the last element of v counts as 1 whatever it holds.',
)
  .with(reflectionShape)
  .with(reflectorVector)
  .with(reflectedMatrix)
  .runs(({ side, v, tau, c }) => {
    const full = withOne(v, v.length - 1);
    // Backwards, the leading zeros of v are the trailing ones that larf passes over.
    reflectFrom(side, tau, full.reversed(), side === 'L' ? c.reversedRows() : c.reversedColumns());
  });
