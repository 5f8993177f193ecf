import { scaleByPowerOfTwo } from '../../../../aux/scaling/lascl';
import { normalize } from '../../../../aux/scaling/method/safe-range';
import { exponent, timesPowerOfTwo } from '../../../../core/floats';
import { EPS } from '../../../../core/precision';
import { ZERO, abs1 } from '../../../../core/scalar';
import { scratchDoubles } from '../../../../core/scratch';
import type { Matrix } from '../../../../core/views';
import { fillVector } from '../../../../kernels/copy';
import { divideReal } from '../../../../kernels/divide';
import { largestPart, norm2 } from '../../../../kernels/norms';
import { scaleReal, swap } from '../../../../kernels/vector';

/** Rounding errors that are projected away three times over, and still find no direction of their own, never will. */
const VANISHED = EPS * EPS * EPS;

/**
 * The columns of A and V during one-sided Jacobi. The true column j of V is the stored one times cosines[j], and that of
 * A times units[j] as well. A stored column of A has a norm of about 1, so that no inner product leaves the range,
 * whatever the true norms are; and rotations leave their cosines to the factor, which halves their multiplications.
 */
export class ScaledColumns {
  /** Powers of two; 0 for a zero column. */
  readonly units: Float64Array;
  readonly cosines: Float64Array;
  /** The squared norms of the stored columns of A. */
  readonly squares: Float64Array;
  private readonly firstNorms: Float64Array;
  /** The size of each row beside the largest, if columns that are only rounding errors are to be dropped. */
  private readonly rowShares: Float64Array | null;

  constructor(
    readonly a: Matrix,
    readonly v: Matrix | null,
    dropsNoise: boolean,
  ) {
    this.rowShares = dropsNoise ? rowShares(a) : null;
    this.units = scratchDoubles(a.cols).fill(1);
    this.cosines = scratchDoubles(a.cols).fill(1);
    this.squares = scratchDoubles(a.cols);
    this.firstNorms = scratchDoubles(a.cols).fill(0);
    for (let j = 0; j < a.cols; j++) {
      this.rescale(j);
      this.firstNorms[j] = this.norm(j);
    }
  }

  norm(j: number): number {
    return this.units[j] * (this.cosines[j] * Math.sqrt(this.squares[j]));
  }

  /** Replaces a norm that rotations have updated by a computed one. */
  measure(j: number): void {
    const norm = norm2(this.a.column(j));
    this.squares[j] = norm * norm;
  }

  /** Brings the stored columns back to a size of about 1, exactly. */
  rescale(j: number): void {
    const { a, v, units, cosines } = this;
    const k = exponent(cosines[j]);
    cosines[j] = timesPowerOfTwo(cosines[j], -k);
    if (v) scaleByPowerOfTwo(v.sliceColumns(j, j + 1), k);
    units[j] = timesPowerOfTwo(units[j], k + normalize(a.sliceColumns(j, j + 1)));
    this.measure(j);
    if (this.norm(j) > 0 && !this.isNoise(j)) return;
    fillVector(a.column(j), ZERO);
    units[j] = this.squares[j] = 0;
  }

  /**
   * If all columns lie in a subspace that rounding errors cannot leave, as with equal or zero rows, a dependent column
   * shrinks for ever. Each element is judged by its own row and column, so a graded matrix keeps its small values.
   */
  private isNoise(j: number): boolean {
    const { a, rowShares } = this;
    const limit = (VANISHED * this.firstNorms[j]) / this.units[j];
    if (!rowShares || limit < 1) return false;
    return rowShares.every((share, i) => abs1(a.get(i, j)) <= (share > 0 ? limit * share : 0));
  }

  /** De Rijk's pivoting: the longest of the columns from p up to `end` changes places with column p. */
  bringLongestTo(p: number, end: number): void {
    const { a, v } = this;
    let longest = p;
    for (let j = p + 1, most = this.norm(p); j < end; j++) {
      const norm = this.norm(j);
      if (norm <= most) continue;
      most = norm;
      longest = j;
    }
    if (longest === p) return;
    swap(a.column(p), a.column(longest));
    if (v) swap(v.column(p), v.column(longest));
    for (const x of [this.units, this.cosines, this.squares, this.firstNorms]) [x[p], x[longest]] = [x[longest], x[p]];
  }

  /** Sorts the columns by decreasing norm and returns the norms. V gets its true scale; so does A, or unit columns. */
  finish(unitColumns: boolean): Float64Array {
    const { a, v, units, cosines, squares } = this;
    const norms = scratchDoubles(a.cols);
    for (let j = 0; j < a.cols; j++) this.measure(j);
    for (let j = 0; j < a.cols; j++) {
      this.bringLongestTo(j, a.cols);
      norms[j] = this.norm(j);
      if (v) scaleReal(cosines[j], v.column(j));
      if (norms[j] === 0) continue;
      if (unitColumns) {
        divideReal(a.column(j), Math.sqrt(squares[j]));
      } else {
        scaleReal(cosines[j], a.column(j));
        scaleByPowerOfTwo(a.sliceColumns(j, j + 1), exponent(units[j]));
      }
    }
    return norms;
  }
}

function rowShares(a: Matrix): Float64Array {
  const shares = scratchDoubles(a.rows);
  let largest = Number.MIN_VALUE;
  for (let i = 0; i < a.rows; i++) largest = Math.max(largest, (shares[i] = largestPart(a.row(i))));
  for (let i = 0; i < a.rows; i++) shares[i] /= largest;
  return shares;
}
