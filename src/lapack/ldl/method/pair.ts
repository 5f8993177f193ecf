import { ONE, type Scalar, div, mul, neg, sub } from '../../../core/scalar';
import type { Vector } from '../../../core/views';
import { divide } from '../../../kernels/divide';
import { axpy, swap } from '../../../kernels/vector';

/**
 * (x, y) = M^-1 (x, y) for a 2 x 2 pivot M = [first, above; below, second]. Its rows are first divided by their
 * off-diagonal elements. Both pivot rules then keep the determinant away from 0, and no product is out of range.
 */
export function divideByPair(first: Scalar, above: Scalar, below: Scalar, second: Scalar, x: Vector, y: Vector): void {
  const alpha = div(first, above);
  const beta = div(second, below);
  divide(x, above);
  divide(y, below);
  axpy(neg(beta), x, y);
  divide(y, sub(ONE, mul(alpha, beta)));
  axpy(neg(alpha), y, x);
  swap(x, y);
}
