/** One view for the full, banded and packed storage of level-2 BLAS, so that each algorithm serves all three. */
import type { Reals } from './precision';
import { WIDTH } from './scalar';
import type { Matrix, MatrixOperand, Vector } from './views';

/** A, its transpose, its conjugate transpose, or (R) its conjugate. */
export type Operation = 'N' | 'T' | 'C' | 'R';

/** Column j holds the rows from `first(j)` to `end(j)`. The other elements have no storage and are never touched. */
export class Band {
  constructor(
    readonly data: Reals,
    /** Where element (0, 0) lies. */
    readonly origin: number,
    readonly rows: number,
    readonly cols: number,
    /** Subdiagonals. */
    readonly below: number,
    /** Superdiagonals. */
    readonly above: number,
    readonly rowStride: number,
    /** Along a row, column j lies `step + growth * j` after the one before it. */
    readonly step: number,
    readonly growth: number,
  ) {}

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
