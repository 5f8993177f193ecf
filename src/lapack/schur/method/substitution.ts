import { SAFE_MAX, ULP } from '../../../core/precision';
import { realPart } from '../../../core/real-parts';
import { COMPLEX, abs1, neg, scalar, sub } from '../../../core/scalar';
import { scratchDoubles } from '../../../core/scratch';
import type { Matrix } from '../../../core/views';
import { largestPart } from '../../../kernels/norms';
import { axpyColumns, scaleMatrix } from '../../../kernels/vector';
import { laln2 } from '../laln2';
import { blockBefore } from './blocks';
import { type ScaledSolution, solveOne } from './small-systems';

/**
 * Back substitution with a Schur form less a shift, scaled against overflow. A vector is a matrix of one column; or, for
 * a real T and a complex shift, of two, its real and imaginary parts.
 */
export class ShiftedSubstitution {
  /** The order of the last block whose pivot was raised, or 0. */
  perturbed = 0;
  /** The largest part above the diagonal in each column. */
  private readonly heights: Float64Array;
  /** No update may be larger, so that all of them together stay in range. */
  private readonly limit: number;

  constructor(private readonly t: Matrix) {
    this.heights = scratchDoubles(t.cols);
    for (let j = 0; j < t.cols; j++) this.heights[j] = largestPart(t.column(j, 0, j));
    this.limit = (SAFE_MAX * ULP) / t.cols;
  }

  /**
   * Solves (T - shift I) x = scale b in the first `order` rows, with no pivot below `least`, and returns the scale. The
   * other rows of x are scaled too.
   */
  solve(order: number, shiftRe: number, shiftIm: number, least: number, x: Matrix): number {
    const { t, heights, limit } = this;
    let total = 1;
    for (let end = order, k = 0; end > 0; end = k) {
      k = end - blockBefore(t, end);
      const { scale, xnorm, info } = this.solveBlock(k, end - k, shiftRe, shiftIm, least, x);
      if (info > 0) this.perturbed = end - k;
      if (scale !== 1) {
        shrink(x.sliceRows(0, k), scale);
        shrink(x.from(end, 0), scale);
        total *= scale;
      }
      if (xnorm > 1 && Math.max(heights[k], heights[end - 1]) > limit / xnorm) {
        shrink(x, 1 / xnorm);
        total /= xnorm;
      }
      this.eliminate(k, end, x);
    }
    return total;
  }

  /** Takes the unknowns from k to `end` out of the equations above them. */
  eliminate(k: number, end: number, x: Matrix): void {
    for (let j = 0; k > 0 && j < x.cols; j++) {
      for (let known = k; known < end; known++) axpyColumns(k, neg(x.get(known, j)), this.t, known, x, j);
    }
  }

  private solveBlock(
    k: number,
    order: number,
    shiftRe: number,
    shiftIm: number,
    least: number,
    x: Matrix,
  ): ScaledSolution {
    const { t } = this;
    if (COMPLEX || order + x.cols === 2) {
      const { x1, scale, perturbed } = solveOne(least, sub(t.get(k, k), scalar(shiftRe, shiftIm)), x.get(k, 0));
      x.set(k, 0, x1);
      return { scale, xnorm: abs1(x1), info: Number(perturbed) };
    }
    const unknowns = realPart(x.block(k, 0, order, x.cols));
    return laln2(least, 1, realPart(t.block(k, k, order, order)), 1, 1, unknowns, shiftRe, shiftIm, unknowns);
  }
}

export function shrink(x: Matrix, factor: number): void {
  scaleMatrix(scalar(factor), x);
}
