import { abs } from '../../../core/scalar';
import type { VectorOperand } from '../../../core/views';
import { largestModulus } from '../../../kernels/moduli';
import { sumOfScaledSquares } from '../../../kernels/norms';
import { type Norm, rootOfSquares } from './band-norms';

/** A norm of the tridiagonal matrix of order n. Its diagonal, which may be real or not, is given by its moduli. */
export function tridiagonalNorm(
  norm: Norm,
  n: number,
  below: VectorOperand,
  diagonal: (i: number) => number,
  above: VectorOperand,
): number {
  if (norm === 'I') return tridiagonalNorm('1', n, above, diagonal, below);
  if (norm === 'F' || norm === 'E') {
    const squares = (factor: number): number => {
      let sum = sumOfScaledSquares(below, factor) + sumOfScaledSquares(above, factor);
      for (let i = 0; i < n; i++) sum += (factor * diagonal(i)) ** 2;
      return sum;
    };
    return rootOfSquares(squares, () => tridiagonalNorm('M', n, below, diagonal, above));
  }
  let largest = norm === 'M' ? Math.max(largestModulus(below), largestModulus(above)) : 0;
  for (let j = 0; j < n; j++) {
    const beside = norm === 'M' ? 0 : (j > 0 ? abs(above.get(j - 1)) : 0) + (j + 1 < n ? abs(below.get(j)) : 0);
    largest = Math.max(largest, diagonal(j) + beside);
  }
  return largest;
}
