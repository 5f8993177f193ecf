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

/** The sum of weight / distance over some of the poles, and its derivative. */
export class SecularSum {
  value = NaN;
  slope = NaN;
  private readonly kernels = kernels();
  private readonly polesAt: number;
  private readonly weightsAt: number;

  constructor(
    private readonly poles: Float64Array,
    private readonly weights: Float64Array,
  ) {
    this.polesAt = poles.byteOffset | 0;
    this.weightsAt = weights.byteOffset | 0;
  }

  evaluate(start: number, end: number, origin: number, offset: number): void {
    const { poles, weights, kernels } = this;
    if (kernels) {
      this.value = kernels.secularSum(
        end - start,
        this.polesAt + 8 * start,
        this.weightsAt + 8 * start,
        origin,
        offset,
        0,
      );
      this.slope = heap.f64[0];
      return;
    }
    let value = 0;
    let slope = 0;
    for (let j = start; j < end; j++) {
      const inverse = 1 / ((poles[j] - origin) * (poles[j] + origin) - offset);
      const term = weights[j] * inverse;
      value += term;
      slope += term * inverse;
    }
    this.value = value;
    this.slope = slope;
  }
}

/** Multiplies the products from `start` to `end` by the distances of their poles, over their distances from `partner`. */
export function multiplyByRatios(
  poles: Float64Array,
  start: number,
  end: number,
  origin: number,
  offset: number,
  partner: number,
  products: Float64Array,
): void {
  const even = (end - start) & -2;
  const onSimd = kernels();
  onSimd?.multiplyByRatios(
    even,
    poles.byteOffset + 8 * start,
    origin,
    offset,
    partner,
    products.byteOffset + 8 * start,
  );
  for (let j = onSimd ? start + even : start; j < end; j++) {
    const pole = poles[j];
    products[j] *= ((pole - origin) * (pole + origin) - offset) / ((pole - partner) * (pole + partner));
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
