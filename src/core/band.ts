/** One view for full, banded and packed storage, so that each algorithm serves all three. */
import type { Reals } from './precision';
import { COMPLEX, type Scalar, WIDTH, im, re, scalar } from './scalar';
import { type Matrix, type MatrixOperand, type Vector, matrixAt, small, vectorAt } from './views';

/** A, its transpose, its conjugate transpose, or (R) its conjugate. */
export type Operation = 'N' | 'T' | 'C' | 'R';

/** Column j holds the rows from `first(j)` to `end(j)`. The other elements have no storage and are never touched. */
export class Band {
  /** Where element (0, 0) lies. */
  readonly origin: number;
  readonly rows: number;
  readonly cols: number;
  /** Subdiagonals. */
  readonly below: number;
  /** Superdiagonals. */
  readonly above: number;
  readonly rowStride: number;
  /** Along a row, column j lies `step + growth * j` after the one before it. */
  readonly step: number;

  // prettier-ignore
  constructor(
    readonly data: Reals, origin: number, rows: number, cols: number, below: number, above: number,
    rowStride: number, step: number, readonly growth: number,
  ) {
    this.origin = small(origin);
    this.rows = rows | 0;
    this.cols = cols | 0;
    this.below = below | 0;
    this.above = above | 0;
    this.rowStride = small(rowStride);
    this.step = small(step);
  }

  /** Where element (0, j) lies, or would. */
  top(j: number): number {
    const { step, growth } = this;
    return this.origin + (growth === 0 ? j * step : (j * (2 * step + growth * (j + 1))) / 2);
  }

  first(j: number): number {
    return Math.max(0, j - this.above);
  }

  end(j: number): number {
    return Math.min(this.rows, j + this.below + 1);
  }

  /** Where element (i, j) lies. */
  at(i: number, j: number): number {
    return this.top(j) + i * this.rowStride;
  }

  get(i: number, j: number): Scalar {
    const at = this.at(i, j);
    return scalar(this.data[at], this.data[at + 1]);
  }

  set(i: number, j: number, value: Scalar): void {
    const at = this.at(i, j);
    this.data[at] = re(value);
    if (COMPLEX) this.data[at + 1] = im(value);
  }

  column(j: number, start = this.first(j), end = this.end(j)): Vector {
    return vectorAt(this.data, this.at(start, j), Math.max(0, end - start), this.rowStride);
  }

  // The views below need columns that are evenly spaced, as those of a packed triangle are not.

  /** The rows x cols block whose first element is (i, j). Its elements outside the band must not be touched. */
  block(i: number, j: number, rows: number, cols: number): Matrix {
    return matrixAt(this.data, this.at(i, j), rows, cols, this.rowStride, this.step);
  }

  /** The k-th diagonal above the main one, or the -k-th below it. */
  diagonal(k = 0): Vector {
    const i = Math.max(0, -k);
    return this.block(i, i + k, this.rows - i, this.cols - i - k).diagonal();
  }

  transposed(): Band {
    return new Band(this.data, this.origin, this.cols, this.rows, this.above, this.below, this.step, this.rowStride, 0);
  }

  /** The array of a matrix in band storage, corners included: the diagonals as rows, the uppermost first. */
  storage(): Matrix {
    const { data, cols, below, above, rowStride, step } = this;
    return matrixAt(data, this.at(-above, 0), below + above + 1, cols, rowStride, step + rowStride);
  }
}

/** All of A as it is stored, whether or not the view is conjugated. */
export function wholeMatrix({ data, offset, rows, cols, rowStride, colStride }: MatrixOperand): Band {
  return new Band(data, offset, rows, cols, rows, cols, rowStride, colStride, 0);
}

/** A triangle of A as it is stored, whether or not the view is conjugated. */
export function fullTriangle(uplo: 'U' | 'L', { data, offset, cols: n, rowStride, colStride }: MatrixOperand): Band {
  return new Band(data, offset, n, n, uplo === 'U' ? 0 : n, uplo === 'U' ? n : 0, rowStride, colStride, 0);
}

/** The matrix of `rows` rows whose diagonals are the rows of `stored`, the uppermost first. */
export function bandedMatrix(stored: Matrix, rows: number, below: number, above: number): Band {
  const { data, cols, rowStride, colStride } = stored;
  return new Band(data, stored.at(above, 0), rows, cols, below, above, rowStride, colStride - rowStride, 0);
}

export function bandedTriangle(uplo: 'U' | 'L', stored: Matrix): Band {
  const k = stored.rows - 1;
  return bandedMatrix(stored, stored.cols, uplo === 'U' ? 0 : k, uplo === 'U' ? k : 0);
}

/** The triangle of order n whose columns follow one another in a contiguous vector. */
export function packedTriangle(uplo: 'U' | 'L', n: number, { data, offset }: Vector): Band {
  return uplo === 'U'
    ? new Band(data, offset, n, n, 0, n, WIDTH, 0, WIDTH)
    : new Band(data, offset, n, n, n, 0, WIDTH, n * WIDTH, -WIDTH);
}

export function transposes(operation: Operation): boolean {
  return operation === 'T' || operation === 'C';
}

/** The factor that an operation puts on imaginary parts. */
export function signOf(operation: Operation): number {
  return operation === 'C' || operation === 'R' ? -1 : 1;
}
