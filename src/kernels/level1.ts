/** The kernels that only the BLAS of level 1 take to SIMD, so that no other routine's bundle has to hold them. */
import { COMPLEX, type Scalar, ZERO, add, im, isZero, mul, re } from '../core/scalar';
import type { Vector } from '../core/views';
import { assembly } from './assembly/level1.wasm';
import { indexOfLargest, sumOfParts } from './parts';
import { onSimd, simd } from './simd';

export function asum(x: Vector): number {
  return onSimd(x) ? simd(assembly).sumOfParts(x.length, x.offset, x.stride) : sumOfParts(x);
}

export function iamax(x: Vector): number {
  return !COMPLEX && onSimd(x) && x.stride === 1
    ? simd(assembly).indexOfLargest(x.length, x.offset)
    : indexOfLargest(x);
}

/** y = alpha x + beta y. A vector whose factor is 0 is not read. */
export function combine(alpha: Scalar, x: Vector, beta: Scalar, y: Vector): void {
  if (onSimd(x) && !isZero(alpha)) {
    const { length, offset, stride } = y;
    return simd(assembly).combine(length, re(alpha), im(alpha), x.offset, x.stride, re(beta), im(beta), offset, stride);
  }
  for (let i = 0; i < y.length; i++) {
    y.set(i, add(isZero(alpha) ? ZERO : mul(alpha, x.get(i)), isZero(beta) ? ZERO : mul(beta, y.get(i))));
  }
}
