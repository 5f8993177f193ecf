import { routine } from '../../core/routine';
import { ONE } from '../../core/scalar';
import type { Vector, VectorOperand } from '../../core/views';
import { cloneVector } from '../../kernels/copy';
import { reflectedPart, reflectionShape, reflectorVector } from './arguments';
import { reflectFrom } from './larf';

/** A copy of v with a one at i. */
export function withOne(v: VectorOperand, i: number): Vector {
  const full = cloneVector(v);
  full.set(i, ONE);
  return full;
}

routine(
  { s: 'slarf1f', d: 'dlarf1f', c: 'clarf1f', z: 'zlarf1f' },
  'Applies H = I - tau v v^H to a matrix, where the first element of v counts as 1 whatever it holds.',
)
  .with(reflectionShape)
  .with(reflectorVector)
  .with(reflectedPart)
  .runs(({ side, v, tau, c }) => reflectFrom(side, tau, withOne(v, 0), c));
