import { exponent, hypot, timesPowerOfTwo } from '../../core/floats';
import { ULP } from '../../core/precision';
import { routine } from '../../core/routine';
import { ONE, type Scalar, ZERO, abs, div, divReal, im, isZero, phase, re, scalar, sub } from '../../core/scalar';
import type { Vector } from '../../core/views';
import { fillVector } from '../../kernels/copy';
import { largestPart, norm2 } from '../../kernels/norms';
import { scale } from '../../kernels/vector';
import { scaleByPowerOfTwo } from '../scaling/lascl';
import { type Reflector, asOutputs, reflectedVector, storeReflector } from './larfg';

const MODERATE = 1e10;

/** The reflector of (alpha, x) whose beta is not negative. x becomes the tail of v. */
export function larfgp(alpha: Scalar, x: Vector): Reflector {
  const largest = Math.max(Math.abs(re(alpha)), Math.abs(im(alpha)));
  // v grows as x shrinks, so an x that is lost in the rounding of alpha counts as zero.
  const tailNorm = norm2(x);
  if (tailNorm <= ULP * largest) {
    const tau = sub(ONE, phase(alpha));
    if (!isZero(tau)) fillVector(x, ZERO);
    return { tau, beta: abs(alpha) };
  }

  // alpha - beta can be as small as ULP^2 beta, which is a normal number only at a moderate scale.
  const isModerate = tailNorm > 1 / MODERATE && Math.max(largest, tailNorm) < MODERATE;
  const k = isModerate ? 0 : exponent(Math.max(largest, largestPart(x)));
  scaleByPowerOfTwo(x.asColumn(), -k);
  const along = timesPowerOfTwo(re(alpha), -k);
  const aside = timesPowerOfTwo(im(alpha), -k);
  const across = hypot(aside, k === 0 ? tailNorm : norm2(x));
  const beta = hypot(along, across);
  // Parlett's formula for the difference, where it would cancel.
  const head = scalar(along > 0 ? -across * (across / (along + beta)) : along - beta, aside);
  scale(div(ONE, head), x);
  return { tau: divReal(head, -beta), beta: timesPowerOfTwo(beta, k) };
}

/** `makeReflector` with a beta that is not negative. */
export function makePositiveReflector(x: Vector): Scalar {
  return storeReflector(larfgp(x.get(0), x.from(1)), x);
}

routine(
  { s: 'slarfgp', d: 'dlarfgp', c: 'clarfgp', z: 'zlarfgp' },
  'Makes the reflector H = I - tau v v^H for which H^H (alpha, x) = (beta, 0), with beta >= 0 and v(1) = 1.',
)
  .with(reflectedVector)
  .runs(({ n, alpha, x }) => (n === 0 ? { alpha, tau: ZERO } : asOutputs(larfgp(alpha, x))));
