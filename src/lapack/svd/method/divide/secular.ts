/**
 * The SVD of diag(poles) with z in the place of its first row. The poles increase from 0, and the squares of the singular
 * values are the roots of the secular function 1 + sum z_j^2 / (pole_j^2 - x), one behind each pole.
 */
import { copySign } from '../../../../core/floats';
import { multiplyByAllRatios } from '../../../../kernels/secular';
import { findRoot } from '../../../../kernels/secular-root';
import { scratchDoubles } from '../../../../core/real-scratch';

export interface SecularSolution {
  poles: Float64Array;
  /** The row for which the computed roots are exact. */
  z: Float64Array;
  /** Root i less the square of the nearer pole: pole i if this is positive, and pole i + 1 if it is negative. */
  offsets: Float64Array;
}

export function nearerPole({ poles, offsets }: SecularSolution, i: number): number {
  return poles[offsets[i] > 0 ? i : i + 1];
}

/** Null if a root was not found. */
export function solveSecularEquation(poles: Float64Array, z: Float64Array): SecularSolution | null {
  const k = poles.length;
  const weights = scratchDoubles(k);
  for (let j = 0; j < k; j++) weights[j] = z[j] * z[j];
  const solution = { poles, z, offsets: scratchDoubles(k) };
  for (let i = 0; i < k; i++) {
    solution.offsets[i] = findRoot(poles, weights, i);
    if (Number.isNaN(solution.offsets[i])) return null;
  }
  recomputeRow(solution);
  return solution;
}

/** Gu and Eisenstat, "A divide-and-conquer algorithm for the bidiagonal SVD": with this z the vectors are orthogonal. */
function recomputeRow({ poles, z, offsets }: SecularSolution): void {
  const k = poles.length;
  const squares = scratchDoubles(k).fill(1);
  multiplyByAllRatios(poles, offsets, squares);
  for (let j = 0; j < k; j++) {
    const distance = (poles[k - 1] - poles[j]) * (poles[k - 1] + poles[j]) + offsets[k - 1];
    z[j] = copySign(Math.sqrt(squares[j] * distance), z[j]);
  }
}
