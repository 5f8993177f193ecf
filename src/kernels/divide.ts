import { SAFE_MAX, SAFE_MIN } from '../core/precision';
import { COMPLEX, ONE, type Scalar, abs1, div, im, re } from '../core/scalar';
import type { Vector } from '../core/views';
import { assembly } from './assembly/vector.wasm';
import { onSimd, simd } from './simd';
import { scale } from './vector';

/** x /= divisor, also where 1 / divisor is out of range. */
export function divide(x: Vector, divisor: Scalar): void {
  if (im(divisor) === 0) return divideReal(x, re(divisor));
  const size = abs1(divisor);
  if (size > SAFE_MIN && size < SAFE_MAX / 4) return scale(div(ONE, divisor), x);
  for (let i = 0; i < x.length; i++) x.set(i, div(x.get(i), divisor));
}

export function divideReal(x: Vector, divisor: number): void {
  const { data, stride, length } = x;
  if (onSimd(x)) return simd(assembly).divideReal(length, divisor, x.offset, stride);
  for (let n = length, i = x.offset; n > 0; n--, i += stride) {
    data[i] /= divisor;
    if (COMPLEX) data[i + 1] /= divisor;
  }
}
