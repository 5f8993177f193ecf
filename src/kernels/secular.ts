/**
 * The loops over the poles of a secular equation, which lie on the heap as doubles. The distance of a pole is
 * pole^2 - origin^2 - offset: with another pole as the origin, that is known to high relative accuracy.
 */
import { real } from '../core/precision';
import type { RealMatrix } from '../core/views';
import { heap } from '../runtime/heap';
import { assembly, type Kernels } from './assembly/secular.wasm';
import { simd } from './simd';

function kernels(): Kernels | null {
  return heap.simd ? simd(real(assembly)) : null;
}

/**
 * Multiplies the product of each pole by its distances from all roots but the last. Each is divided by its distance from
 * the pole beyond that root, which keeps every factor below 1.
 */
export function multiplyByAllRatios(poles: Float64Array, offsets: Float64Array, products: Float64Array): void {
  const k = poles.length;
  const onSimd = kernels();
  if (onSimd) return onSimd.multiplyByAllRatios(k, poles.byteOffset, offsets.byteOffset, products.byteOffset);
  for (let i = 0; i < k - 1; i++) {
    const offset = offsets[i];
    const origin = poles[offset > 0 ? i : i + 1];
    for (let j = 0; j < k; j++) {
      const pole = poles[j];
      const partner = poles[j <= i ? i + 1 : i];
      products[j] *= ((pole - origin) * (pole + origin) - offset) / ((pole - partner) * (pole + partner));
    }
  }
}

/** The poles and the row z in any order, and room for one more number than either. */
export interface SecularRow {
  poles: Float64Array;
  z: Float64Array;
  spare: Float64Array;
  /** The place of the pole at 0. */
  zero: number;
}

/** Makes column i of `right` the unit vector along z / distance, and of `left` along that times pole, with -1 at 0. */
export function secularPair(
  { poles, z, spare, zero }: SecularRow,
  origin: number,
  offset: number,
  right: RealMatrix,
  left: RealMatrix,
  i: number,
): void {
  const k = poles.length;
  const onSimd = kernels();
  if (onSimd) {
    const head = onSimd.secularPair(
      k,
      poles.byteOffset,
      z.byteOffset,
      origin,
      offset,
      spare.byteOffset,
      right.at(0, i),
      left.at(0, i),
    );
    return left.set(zero, i, head);
  }
  let rightSquares = 0;
  let leftSquares = 1;
  for (let j = 0; j < k; j++) {
    const element = (spare[j] = z[j] / ((poles[j] - origin) * (poles[j] + origin) - offset));
    rightSquares += element * element;
    leftSquares += poles[j] * element * (poles[j] * element);
  }
  const rightScale = 1 / Math.sqrt(rightSquares);
  const leftScale = 1 / Math.sqrt(leftSquares);
  for (let j = 0; j < k; j++) {
    right.set(j, i, spare[j] * rightScale);
    left.set(j, i, j === zero ? -leftScale : poles[j] * spare[j] * leftScale);
  }
}
