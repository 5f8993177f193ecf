/** Exact scalings that keep an algorithm away from overflow and underflow. Each returns the exponent that undoes it. */
import { exponent } from '../../../core/floats';
import { SAFE_MAX } from '../../../core/precision';
import type { Matrix } from '../../../core/views';
import { largestPartOfMatrix } from '../../../kernels/norms';
import { scaleByPowerOfTwo } from '../lascl';

/** Bits by which a norm, and the sums inside a block of reflectors, may exceed the largest element. */
const HEADROOM = 24;
const CROWDED = SAFE_MAX / 16777216;

/** Brings the largest part of a finite A into [1, 2). */
export function normalize(a: Matrix): number {
  const largest = largestPartOfMatrix(a);
  const k = largest === 0 ? 0 : exponent(largest);
  scaleByPowerOfTwo(a, -k);
  return k;
}

/** Scales A down if reflecting it could overflow. */
export function makeHeadroom(a: Matrix): number {
  const k = largestPartOfMatrix(a) > CROWDED ? HEADROOM : 0;
  scaleByPowerOfTwo(a, -k);
  return k;
}

/** `makeHeadroom`, which also scales a small A up. Unlike `normalize`, it keeps the smallest elements of a large A. */
export function moderate(a: Matrix): number {
  const largest = largestPartOfMatrix(a);
  const k = largest > CROWDED ? HEADROOM : largest > 0 && largest < 1e-3 ? exponent(largest) : 0;
  scaleByPowerOfTwo(a, -k);
  return k;
}

/** Multiplies the upper trapezoid by 2^k. */
export function scaleUpper(a: Matrix, k: number): void {
  if (k === 0) return;
  for (let j = 0; j < a.cols; j++) scaleByPowerOfTwo(a.block(0, j, Math.min(j + 1, a.rows), 1), k);
}
