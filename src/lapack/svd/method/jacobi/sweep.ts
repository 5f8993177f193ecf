import { COMPLEX } from '../../../../core/scalar';
import { ColumnShears, DeferredShears } from '../../../../kernels/shear';
import type { ScaledColumns } from './columns';

/** Columns in a tile. The reference's, since users compare gsvj0 and gsvj1 with it sweep by sweep. */
const TILE = 8;

/** Sweeps of Hestenes's one-sided Jacobi method, with what the latest one met. */
export class JacobiSweeps {
  /** The square of the largest cosine between two columns, and of the largest tangent of a rotation. */
  private cosineSquared = NaN;
  private tangentSquared = NaN;
  private rotations = 0;
  private readonly ofA: ColumnShears;
  private readonly ofV: DeferredShears | null;

  /** Columns are rotated if the cosine of their angle is above the tolerance. */
  constructor(
    private readonly columns: ScaledColumns,
    private readonly tolerance: number,
  ) {
    this.ofA = new ColumnShears(columns.a);
    this.ofV = columns.v && new DeferredShears(columns.v, TILE);
  }

  get largestCosine(): number {
    return Math.sqrt(this.cosineSquared);
  }

  get largestSine(): number {
    return Math.sqrt(this.tangentSquared / (1 + this.tangentSquared));
  }

  /**
   * Repeats a sweep until it rotates nothing, or so little, by angles so small, that the next would not. `slack` is what
   * counts as little, in tolerances. Returns the number of sweeps, which is above `most` if they ran out.
   */
  repeat(sweep: () => void, most: number, slack: number): number {
    const { tolerance, columns } = this;
    for (let count = 1; count <= most; count++) {
      this.cosineSquared = this.tangentSquared = this.rotations = 0;
      sweep();
      const cosine = this.largestCosine;
      const isSettled = cosine < slack * tolerance && columns.a.cols * cosine * this.largestSine < tolerance;
      if (this.rotations === 0 || (count > 1 && isSettled)) return count;
    }
    return most + 1;
  }

  /**
   * All pairs, by rows of tiles. Each row starts with its own diagonal tile and, ahead of time, the next. In the
   * reference's order a column that pivoting brings into a tile misses those before it there, so a quiet sweep proves
   * nothing. With `missesNone`, a tile gets its columns first, and then pivots only among them.
   */
  sweepAllPairs(missesNone = false): void {
    const n = this.columns.a.cols;
    for (let first = 0; first < n; first += TILE) {
      const end = Math.min(first + TILE, n);
      if (missesNone) for (let p = first; p < end; p++) this.columns.bringLongestTo(p, n);
      this.sweepDiagonalTile(first, missesNone ? end : n);
      const counted = this.rotations;
      this.sweepDiagonalTile(first + TILE, n);
      this.rotations = counted;
      this.sweepTileRow(first, end, end);
    }
  }

  /** The pairs of a column before `split` with one from there on. */
  sweepAcross(split: number): void {
    for (let first = 0; first < split; first += TILE) this.sweepTileRow(first, Math.min(first + TILE, split), split);
    // Not before the sweep: in the first one, the caller's norms decide which of two equal columns grows.
    for (let j = 0; j < this.columns.a.cols; j++) this.columns.measure(j);
  }

  private sweepDiagonalTile(first: number, pivotEnd: number): void {
    const { columns } = this;
    const end = Math.min(first + TILE, columns.a.cols);
    for (let p = first; p < end; p++) {
      columns.bringLongestTo(p, pivotEnd);
      columns.measure(p);
      // Column p is the longest, unless rounding says otherwise.
      this.rotateAgainst(p, p + 1, end, 1.000001);
    }
  }

  private sweepTileRow(first: number, end: number, firstPartner: number): void {
    const n = this.columns.a.cols;
    for (let q = firstPartner; q < n; q += TILE) {
      for (let p = first; p < end; p++) this.rotateAgainst(p, q, Math.min(q + TILE, n), 1);
    }
  }

  /** Makes column p orthogonal to each of a run of columns in turn. The longer of a pair grows; `favour` weights p. */
  private rotateAgainst(p: number, start: number, end: number, favour: number): void {
    const { columns, ofA, ofV } = this;
    const { units, cosines, squares } = columns;
    const threshold = this.tolerance * this.tolerance;
    let hasProduct = false;
    for (let q = start; q < end; q++) {
      if (units[p] === 0 || units[q] === 0) {
        hasProduct = false;
        continue;
      }
      if (!hasProduct) ofA.dot(p, q);
      const { re, im } = ofA;
      const product = COMPLEX ? re * re + im * im : re * re;
      const cosineSquared = product / (squares[p] * squares[q]);
      this.cosineSquared = Math.max(this.cosineSquared, cosineSquared);
      hasProduct = false;
      if (!(cosineSquared > threshold)) continue;

      // In units of the longer column, where `ratio` may underflow without harm. The tangent is ratio |w| slope.
      const balance = cosines[q] / cosines[p];
      const qToP = (units[q] / units[p]) * balance;
      const grows = qToP * qToP * squares[q] <= favour * squares[p];
      const long = grows ? p : q;
      const short = grows ? q : p;
      const ratio = grows ? qToP : 1 / qToP;
      const gap = Math.abs(squares[long] - ratio * ratio * squares[short]);
      const slope = 2 / (gap + Math.sqrt(gap * gap + 4 * ratio * ratio * product));
      const toLong = ratio * ratio * slope;
      hasProduct = q + 1 < end;
      if (hasProduct) ofA.shearAndDot(p, q, grows ? toLong : -slope, grows ? -slope : toLong, re, im);
      else ofA.shear(p, q, grows ? toLong : -slope, grows ? -slope : toLong, re, im);
      const turn = grows ? ratio * slope : -ratio * slope;
      ofV?.add(p, q, turn * balance, -turn / balance, re, im);

      const tangentSquared = toLong * slope * product;
      const cosine = 1 / Math.sqrt(1 + tangentSquared);
      this.tangentSquared = Math.max(this.tangentSquared, tangentSquared);
      this.rotations++;
      cosines[p] *= cosine;
      cosines[q] *= cosine;
      squares[long] = (squares[long] + toLong * product) * (1 + tangentSquared);
      squares[short] = (squares[short] - slope * product) * (1 + tangentSquared);
      if (!hasDrifted(squares[p], cosines[p]) && !hasDrifted(squares[q], cosines[q])) continue;
      ofV?.flush(p);
      for (const j of [p, q]) if (hasDrifted(squares[j], cosines[j])) columns.rescale(j);
      hasProduct = false;
    }
    ofV?.flush(p);
  }
}

/** Whether a stored column is far from unit size, or its updated norm has cancelled. */
function hasDrifted(square: number, cosine: number): boolean {
  const size = square * cosine * cosine;
  return !(size > 1e-3 && cosine > 1e-3 && size < 1e9);
}
