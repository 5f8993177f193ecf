/** The chase of a bulge down a general band in one call. The loop of `gbbrd` is its twin. */
import { type Scalar, scalar } from '../core/scalar';
import { scratchDoubles } from '../core/scratch';
import type { Matrix } from '../core/views';
import { assembly } from './assembly/band-chase.wasm';
import { onSimd, simd } from './simd';

/** Keeps the rotations of its last chase, for the vectors. */
export class BandChase {
  private readonly log: Float64Array;
  private readonly logAt: number;

  constructor(private readonly most: number) {
    this.log = scratchDoubles(3 * most);
    this.logAt = this.log.byteOffset | 0;
  }

  /** Rotates A(i, j) into its left neighbour, and then the bulges, while they are ordinary. Returns how many it did. */
  run(a: Matrix, below: number, above: number, i: number, j: number): number {
    if (!onSimd(a)) return 0;
    const { rows, cols, offset, rowStride, colStride } = a;
    return simd(assembly).chase(i, j, rows, cols, below, above, offset, rowStride, colStride, this.logAt, this.most);
  }

  cosine(k: number): number {
    return this.log[3 * k];
  }

  sine(k: number): Scalar {
    return scalar(this.log[3 * k + 1], this.log[3 * k + 2]);
  }
}
