/** The factor on what an output held, where 0 clears whatever that was. */
import { type Scalar, ZERO, isOne, isZero } from '../../../core/scalar';
import type { Matrix, Vector } from '../../../core/views';
import { fill, fillVector } from '../../../kernels/copy';
import { scale, scaleMatrix } from '../../../kernels/vector';

export function applyBetaToVector(beta: Scalar, y: Vector): void {
  if (isZero(beta)) fillVector(y, ZERO);
  else if (!isOne(beta)) scale(beta, y);
}

export function applyBeta(beta: Scalar, c: Matrix): void {
  if (isZero(beta)) fill(c, ZERO);
  else if (!isOne(beta)) scaleMatrix(beta, c);
}
