/** A X + X B = scale C for two Schur forms, by the recursion of Jonsson and Kagstrom (ACM TOMS 28, 2002). */
import { scaleByPowerOfTwo } from '../../../aux/scaling/lascl';
import { gemm } from '../../../blas/level3/gemm';
import { exponent, powerOfTwo } from '../../../core/floats';
import { SAFE_MAX, ULP } from '../../../core/precision';
import { COMPLEX, MINUS_ONE, ONE, type Scalar, abs1, add, mulReal, re, scalar, sub } from '../../../core/scalar';
import type { Matrix } from '../../../core/views';
import { largestPartOfMatrix } from '../../../kernels/norms';
import { dotRun } from '../../../kernels/runs';
import { solveColumnPair } from '../../../kernels/sylvester';
import { SYLVESTER_LEAF } from '../tuning';
import { blockBefore, blockFrom } from './blocks';
import { solvePairs } from './pair-sylvester';
import { LEAST, smallSylvester } from './small-sylvester';
import { solveOne } from './small-systems';

/** Bits to spare after a rescaling, so that the next is not due at once. */
const SPARE = 8;

/** No unknown exceeds a limit under which no update can overflow. When one would, all of C is scaled down. */
export class Sylvester {
  /** The exponent of the scale. */
  shrinkage = 0;
  /** A pivot was raised to the least that was allowed. */
  perturbed = false;
  private readonly least: number;
  private readonly limit: number;

  /** C becomes X. */
  constructor(
    private readonly a: Matrix,
    private readonly b: Matrix,
    private readonly c: Matrix,
  ) {
    const size = Math.max(largestPartOfMatrix(a), largestPartOfMatrix(b));
    this.least = Math.max(ULP * size, LEAST * c.rows * c.cols);
    this.limit = SAFE_MAX / 16 / (c.rows + c.cols) / Math.max(1, size);
    const largest = largestPartOfMatrix(c);
    if (largest > SAFE_MAX / 16 && largest < Infinity) this.shrink(-SPARE);
  }

  /** Solves for the rows from `top` to `bottom` and the columns from `left` to `right`, which no others enter any more. */
  solve(top: number, bottom: number, left: number, right: number): void {
    const { a, b, c } = this;
    const rows = bottom - top;
    const cols = right - left;
    if (Math.max(rows, cols) <= SYLVESTER_LEAF) return this.substitute(top, bottom, left, right);
    if (rows >= cols) {
      const i = boundaryNear(a, top + (rows >> 1));
      this.solve(i, bottom, left, right);
      gemm(
        MINUS_ONE,
        a.block(top, i, i - top, bottom - i),
        c.block(i, left, bottom - i, cols),
        ONE,
        c.block(top, left, i - top, cols),
      );
      this.solve(top, i, left, right);
    } else {
      const j = boundaryNear(b, left + (cols >> 1));
      this.solve(top, bottom, left, j);
      gemm(
        MINUS_ONE,
        c.block(top, left, rows, j - left),
        b.block(left, j, j - left, right - j),
        ONE,
        c.block(top, j, rows, right - j),
      );
      this.solve(top, bottom, j, right);
    }
  }

  /** The method of Bartels and Stewart: block by block, from the lower left corner. */
  private substitute(top: number, bottom: number, left: number, right: number): void {
    const { a, b, c, least } = this;
    const { x } = smallSylvester;
    for (let j = left, n = 1; j < right; j += n) {
      n = Math.min(blockFrom(b, j), right - j);
      for (let end = bottom, i = 0; end > top; end = i) {
        if (!COMPLEX && n === 2) end = solveColumnPair(a, b, c, top, end, j, bottom, left, least, this.limit);
        if (end === top) break;
        i = Math.max(top, end - blockBefore(a, end));
        const m = end - i;
        if (!COMPLEX && m + n === 4 && solvePairs(a, b, c, i, j, bottom, left, least, this.limit)) continue;
        if (COMPLEX || m + n === 2) {
          const { x1, scale, perturbed } = solveOne(
            least,
            add(a.get(i, i), b.get(j, j)),
            this.rest(i, j, end, bottom, left, j),
          );
          c.set(i, j, mulReal(x1, this.admit(abs1(x1), scale, perturbed)));
          continue;
        }
        for (let l = 0; l < n; l++)
          for (let k = 0; k < m; k++) x[k + m * l] = re(this.rest(i + k, j + l, end, bottom, left, j));
        const scale = smallSylvester.solve(a, i, m, 1, b, j, n, least);
        let size = 0;
        for (let k = 0; k < m * n; k++) size = Math.max(size, Math.abs(x[k]));
        const factor = this.admit(size, scale, smallSylvester.perturbed);
        for (let l = 0; l < n; l++) for (let k = 0; k < m; k++) c.set(i + k, j + l, scalar(factor * x[k + m * l]));
      }
    }
  }

  /** C(i, j) less the terms of the unknowns in its column from `top` to `bottom`, and in its row from `left` to `right`. */
  private rest(i: number, j: number, top: number, bottom: number, left: number, right: number): Scalar {
    const { a, b, c } = this;
    const below = dotRun(bottom - top, a.data, a.at(i, top), a.colStride, 1, c.data, c.at(top, j), c.rowStride, 1);
    const before = dotRun(right - left, c.data, c.at(i, left), c.colStride, 1, b.data, b.at(left, j), b.rowStride, 1);
    return sub(c.get(i, j), add(below, before));
  }

  /** Makes room for unknowns of this size, which were found at this scale. Returns the factor that they need. */
  private admit(size: number, scale: number, perturbed: boolean): number {
    this.perturbed ||= perturbed;
    if ((scale === 1 && size <= this.limit) || !(size < Infinity && scale > 0 && this.limit > 0)) return 1 / scale;
    const k = size > this.limit ? exponent(this.limit / size) - SPARE : -1;
    this.shrink(k + exponent(scale));
    return powerOfTwo(k) * (powerOfTwo(exponent(scale)) / scale);
  }

  private shrink(k: number): void {
    scaleByPowerOfTwo(this.c, k);
    this.shrinkage += k;
  }
}

function boundaryNear(t: Matrix, k: number): number {
  return k + blockFrom(t, k - 1) - 1;
}
