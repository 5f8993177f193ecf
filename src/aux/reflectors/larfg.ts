import { copySign, hypot } from '../../core/floats';
import { EPS, SAFE_MAX, SAFE_MIN } from '../../core/precision';
import { fragment, routine } from '../../core/routine';
import { ONE, type Scalar, ZERO, abs, div, divReal, im, mulReal, re, scalar, sub } from '../../core/scalar';
import { SHORT_REFLECTOR } from '../../core/tuning';
import type { Vector } from '../../core/views';
import { makeInOneCall } from '../../kernels/householder';
import { norm2 } from '../../kernels/norms';
import { onSimd } from '../../kernels/simd';
import { scale, scaleReal } from '../../kernels/vector';

/** H = I - tau v v^H, with v = (1, tail), maps a vector to (beta, 0, ..., 0) under H^H. */
export interface Reflector {
  tau: Scalar;
  beta: number;
}

/** Between these, alpha - beta and its reciprocal are normal numbers with digits to spare. */
const TINY = SAFE_MIN / EPS;
const HUGE = SAFE_MAX * EPS;

/** The Householder reflector of the vector (alpha, x). x becomes the tail of v. */
export function larfg(alpha: Scalar, x: Vector): Reflector {
  let tailNorm = norm2(x);
  if (tailNorm === 0 && im(alpha) === 0) return { tau: ZERO, beta: re(alpha) };
  let norm = hypot(abs(alpha), tailNorm);

  // tau and v do not depend on the scale of the vector, so compute them at a safe one.
  const factor = norm < TINY ? HUGE : norm > HUGE ? EPS : 1;
  if (factor !== 1) {
    scaleReal(factor, x);
    alpha = mulReal(alpha, factor);
    tailNorm = norm2(x);
    norm = hypot(abs(alpha), tailNorm);
  }

  // The sign that avoids cancellation in alpha - beta.
  const beta = -copySign(norm, re(alpha));
  const head = sub(alpha, scalar(beta));
  scale(div(ONE, head), x);
  return { tau: divReal(head, -beta), beta: beta / factor };
}

/** Replaces a vector by beta and the tail of its reflector, as factorizations store them, and returns tau. */
export function makeReflector(x: Vector): Scalar {
  if (x.length <= SHORT_REFLECTOR / 2 && onSimd(x)) return makeInOneCall(x);
  return x.length === 1 && im(x.get(0)) === 0 ? ZERO : storeReflector(larfg(x.get(0), x.from(1)), x);
}

export function storeReflector({ tau, beta }: Reflector, x: Vector): Scalar {
  x.set(0, scalar(beta));
  return tau;
}

export const reflectedVector = fragment()
  .count('n', 'The order of H.')
  .updated('alpha', 'scalar', 'The first element; afterwards beta.')
  .strided('x', 'incx', 'inout', ({ n }) => Math.max(0, n - 1), 'The other n - 1 elements; afterwards v(2:n).')
  .require('incx', ({ n, incx }) => n <= 2 || incx !== 0, 'other than 0')
  .output('tau', 'scalar', 'The coefficient of H; 0 when H = I.')
  .inPlace();

export function asOutputs({ tau, beta }: Reflector): { alpha: Scalar; tau: Scalar } {
  return { alpha: scalar(beta), tau };
}

routine(
  { s: 'slarfg', d: 'dlarfg', c: 'clarfg', z: 'zlarfg' },
  'Makes the reflector H = I - tau v v^H for which H^H (alpha, x) = (beta, 0), with beta real and v(1) = 1.',
)
  .with(reflectedVector)
  .runs(({ n, alpha, x }) => (n === 0 ? { alpha, tau: ZERO } : asOutputs(larfg(alpha, x))));
