/**
 * Loops over n contiguous reals, where n is a multiple of 8. The engine checks each array's type and length anew in
 * every iteration, so unrolling about doubles their speed. Elements are still visited strictly in order.
 */
import type { Reals } from '../core/precision';
import { WIDTH } from '../core/scalar';

/** The fewest elements that repay a call. */
export const LONG_RUN = 16;

/** Masked by this, an index is known not to overflow in a sum, and that saves a third of the time. */
export const LOW_INDEX = 0x3fffffff;

/** How many of n elements to leave to these loops: none of a vector that is strided or short, or that ends too high. */
export function unrollable(n: number, i: number, xStride: number, j: number, yStride: number): number {
  const isDense = n >= LONG_RUN && xStride === WIDTH && yStride === WIDTH;
  return isDense && Math.max(i, j) + n * WIDTH <= LOW_INDEX ? n & -8 : 0;
}

export function axpyUnrolled(n: number, a: number, x: Reals, i: number, y: Reals, j: number): void {
  for (const end = i + n; i < end; i += 8, j += 8) {
    i &= LOW_INDEX;
    j &= LOW_INDEX;
    y[j] += a * x[i];
    y[j + 1] += a * x[i + 1];
    y[j + 2] += a * x[i + 2];
    y[j + 3] += a * x[i + 3];
    y[j + 4] += a * x[i + 4];
    y[j + 5] += a * x[i + 5];
    y[j + 6] += a * x[i + 6];
    y[j + 7] += a * x[i + 7];
  }
}

/** y += (a + i b) x for n complex elements. `sign` is the factor on the imaginary parts of x. */
// prettier-ignore
export function complexAxpyUnrolled(n: number, a: number, b: number, x: Reals, i: number, sign: number, y: Reals, j: number): void {
  const c = sign * a, d = sign * b;
  for (const end = i + 2 * n; i < end; i += 8, j += 8) {
    i &= LOW_INDEX; j &= LOW_INDEX;
    let u = x[i], v = x[i + 1];
    y[j] += a * u - d * v; y[j + 1] += c * v + b * u;
    u = x[i + 2]; v = x[i + 3];
    y[j + 2] += a * u - d * v; y[j + 3] += c * v + b * u;
    u = x[i + 4]; v = x[i + 5];
    y[j + 4] += a * u - d * v; y[j + 5] += c * v + b * u;
    u = x[i + 6]; v = x[i + 7];
    y[j + 6] += a * u - d * v; y[j + 7] += c * v + b * u;
  }
}

export function dotUnrolled(n: number, x: Reals, i: number, y: Reals, j: number): number {
  let sum = 0;
  for (const end = i + n; i < end; i += 8, j += 8) {
    i &= LOW_INDEX;
    j &= LOW_INDEX;
    const front = x[i] * y[j] + x[i + 1] * y[j + 1] + x[i + 2] * y[j + 2] + x[i + 3] * y[j + 3];
    const back = x[i + 4] * y[j + 4] + x[i + 5] * y[j + 5] + x[i + 6] * y[j + 6] + x[i + 7] * y[j + 7];
    sum += front + back;
  }
  return sum;
}

export function sumUnrolled(n: number, x: Reals, i: number): number {
  let sum = 0;
  for (const end = i + n; i < end; i += 8) {
    i &= LOW_INDEX;
    sum += x[i] + x[i + 1] + (x[i + 2] + x[i + 3]) + (x[i + 4] + x[i + 5] + (x[i + 6] + x[i + 7]));
  }
  return sum;
}

/** For any n. */
// prettier-ignore
export function copyUnrolled(n: number, x: Reals, i: number, y: Reals, j: number): void {
  for (; n > 7; n -= 8, i += 8, j += 8) {
    i &= LOW_INDEX; j &= LOW_INDEX;
    y[j] = x[i]; y[j + 1] = x[i + 1]; y[j + 2] = x[i + 2]; y[j + 3] = x[i + 3];
    y[j + 4] = x[i + 4]; y[j + 5] = x[i + 5]; y[j + 6] = x[i + 6]; y[j + 7] = x[i + 7];
  }
  i &= LOW_INDEX; j &= LOW_INDEX;
  if (n === 0) return;
  y[j] = x[i];
  if (n > 1) y[j + 1] = x[i + 1];
  if (n < 3) return;
  y[j + 2] = x[i + 2];
  if (n > 3) y[j + 3] = x[i + 3];
  if (n > 4) y[j + 4] = x[i + 4];
  if (n > 5) y[j + 5] = x[i + 5];
  if (n > 6) y[j + 6] = x[i + 6];
}

export function scaleUnrolled(n: number, factor: number, x: Reals, i: number): void {
  for (const end = i + n; i < end; i += 8) {
    i &= LOW_INDEX;
    x[i] *= factor;
    x[i + 1] *= factor;
    x[i + 2] *= factor;
    x[i + 3] *= factor;
    x[i + 4] *= factor;
    x[i + 5] *= factor;
    x[i + 6] *= factor;
    x[i + 7] *= factor;
  }
}

export function swapUnrolled(n: number, x: Reals, i: number, y: Reals, j: number): void {
  for (const end = i + n; i < end; i += 4, j += 4) {
    i &= LOW_INDEX;
    j &= LOW_INDEX;
    let held = x[i];
    x[i] = y[j];
    y[j] = held;
    held = x[i + 1];
    x[i + 1] = y[j + 1];
    y[j + 1] = held;
    held = x[i + 2];
    x[i + 2] = y[j + 2];
    y[j + 2] = held;
    held = x[i + 3];
    x[i + 3] = y[j + 3];
    y[j + 3] = held;
  }
}

/** (x, y) = (a x + b y, c x + d y). */
export function transformUnrolled(
  n: number,
  x: Reals,
  i: number,
  y: Reals,
  j: number,
  a: number,
  b: number,
  c: number,
  d: number,
): void {
  for (const end = i + n; i < end; i += 4, j += 4) {
    i &= LOW_INDEX;
    j &= LOW_INDEX;
    let u = x[i];
    let v = y[j];
    x[i] = a * u + b * v;
    y[j] = c * u + d * v;
    u = x[i + 1];
    v = y[j + 1];
    x[i + 1] = a * u + b * v;
    y[j + 1] = c * u + d * v;
    u = x[i + 2];
    v = y[j + 2];
    x[i + 2] = a * u + b * v;
    y[j + 2] = c * u + d * v;
    u = x[i + 3];
    v = y[j + 3];
    x[i + 3] = a * u + b * v;
    y[j + 3] = c * u + d * v;
  }
}
