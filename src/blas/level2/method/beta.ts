/** The factor on what an output held, where 0 clears whatever that was. */
import { type Scalar, ZERO, im, isOne, isZero, re } from '../../../core/scalar';
import type { Matrix, Vector } from '../../../core/views';
import { fill, fillVector } from '../../../kernels/copy';
import { scale, scaleReal } from '../../../kernels/vector';

export function applyBetaToVector(beta: Scalar, y: Vector): void {
  if (isZero(beta)) fillVector(y, ZERO);
  else if (!isOne(beta)) scale(beta, y);
}

export function applyBeta(beta: Scalar, c: Matrix): void {
  if (isZero(beta)) fill(c, ZERO);
  else if (im(beta) !== 0) for (let j = 0; j < c.cols; j++) scale(beta, c.column(j));
  else if (!isOne(beta)) for (let j = 0; j < c.cols; j++) scaleReal(re(beta), c.column(j));
}
