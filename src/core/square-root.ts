import { copySign } from './floats';
import { COMPLEX, type Scalar, ZERO, abs, im, isZero, re, scalar } from './scalar';

/** The principal root of a number that is not near overflow, and in a real build not negative. */
export function squareRoot(x: Scalar): Scalar {
  if (!COMPLEX) return scalar(Math.sqrt(re(x)));
  if (isZero(x)) return ZERO;
  const larger = Math.sqrt((abs(x) + Math.abs(re(x))) / 2);
  const smaller = Math.abs(im(x)) / (2 * larger);
  return re(x) >= 0 ? scalar(larger, copySign(smaller, im(x))) : scalar(smaller, copySign(larger, im(x)));
}
