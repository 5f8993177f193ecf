/** Inverse iteration, with Gram-Schmidt against the vectors of nearby eigenvalues. */
import { real } from '../../../core/precision';
import { mark, release, scratchDoubles } from '../../../core/real-scratch';
import type { RealMatrix, RealVector } from '../../../core/views';
import { scaleReal } from '../../../kernels/vector';
import { orthonormalize } from '../../svd/method/selected/inverse-iteration';
import { ShiftedTridiagonal } from '../../svd/method/selected/shifted-tridiagonal';
import { type Block, norm1 } from './tridiagonal';
import { Noise, isOrthonormal, residual, residualBound } from './verification';

const STEPS = 4;
/**
 * The shifts to try, from the eigenvalue and in units of the residual's bound. One inside a tight cluster favours
 * vectors that are already found; from outside, all grow alike.
 */
const OFFSETS = [0, 0.25, -0.25, 1, -1];
/** Vectors whose values are more than NEAR |T| / n apart are orthogonal by their small residuals. */
const NEAR = 4;

/** The vectors of increasing values. False unless they are orthonormal, with small residuals. */
export function inverseIteration(block: Block, values: Float64Array, z: RealMatrix): boolean {
  const start = mark();
  const shifted = new ShiftedTridiagonal(block.e, block.d);
  const x = scratchDoubles(z.rows);
  const noise = new Noise();
  const bound = residualBound(block);
  const reach = (NEAR * norm1(block)) / z.rows;

  function converges(value: number, offset: number, vector: RealVector, neighbours: RealMatrix): boolean {
    shifted.factor(value + offset * bound);
    for (let i = 0; i < x.length; i++) x[i] = noise.next();
    for (let step = 0; step < STEPS; step++) {
      shifted.solve(x);
      const largest = largestOf(x);
      for (let i = 0; i < x.length; i++) vector.set(i, x[i] / largest);
      if (!orthonormalize(vector, neighbours)) return false;
      for (let i = 0; i < x.length; i++) x[i] = vector.get(i);
      // One step from a random start seldom gets the last digits.
      if (step === 0 || !(residual(block, value, vector) <= bound)) continue;
      if (largestOf(x) < 0) real(scaleReal)(-1, vector);
      return true;
    }
    return false;
  }

  let nearest = 0;
  const isFound = values.every((value, j) => {
    while (value - values[nearest] > reach) nearest++;
    return OFFSETS.some((offset) => converges(value, offset, z.column(j), z.sliceColumns(nearest, j)));
  });
  release(start);
  return isFound && isOrthonormal(z);
}

/** The first element of largest modulus, with its sign. */
function largestOf(x: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < x.length; i++) if (Math.abs(x[i]) > Math.abs(largest)) largest = x[i];
  return largest;
}
