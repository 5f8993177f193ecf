/**
 * A R - L B = C and D R - L E = F for two pairs (A, D) and (B, E) in Schur form, or the adjoint system
 * A^H R + D^H L = C and R B^H + L E^H = -F. R overwrites C, and L overwrites F. The larger pair is halved until both are
 * small, so that nearly all work is in matrix products (Jonsson and Kagstrom, "Recursive blocked algorithms for
 * solving triangular systems").
 */
import { gemm } from '../../../blas/level3/gemm';
import { MINUS_ONE, ONE, type Scalar, ZERO, add, conj, neg, scalar, sub } from '../../../core/scalar';
import { scratchIntegers, scratchMatrix, scratchVector } from '../../../core/scratch';
import type { Matrix, Vector } from '../../../core/views';
import { fill } from '../../../kernels/copy';
import { dotRun } from '../../../kernels/runs';
import { scaleMatrix } from '../../../kernels/vector';
import { gesc2 } from '../../lu/gesc2';
import { getc2 } from '../../lu/getc2';
import { blockBefore, blockFrom } from '../../schur/method/blocks';
import type { Pair } from './pencil';

/** Solves the system of one pair of blocks in place from the factors of getc2, and returns its scale. */
export type SmallSolver = (lu: Matrix, rowPivots: Int32Array, columnPivots: Int32Array, x: Vector) => number;

/** The most unknowns of such a system. */
const MOST = 8;
/** The order of the pairs up to which plain loops are faster than products. */
const SYLVESTER_LEAF = 8;

export class SylvesterSystem {
  /** The factor, at most 1, on the right-hand sides that keeps the solution in range. */
  scale = 1;
  /** Positive if the pairs have eigenvalues so close that a pivot was replaced. */
  info = 0;
  /** The small systems that have been solved. */
  count = 0;
  private readonly matrix: Matrix = scratchMatrix(MOST, MOST);
  private readonly unknowns: Vector = scratchVector(MOST);
  private readonly rowPivots: Int32Array = scratchIntegers(MOST);
  private readonly columnPivots: Int32Array = scratchIntegers(MOST);

  constructor(
    private readonly left: Pair,
    private readonly right: Pair,
    private readonly c: Matrix,
    private readonly f: Matrix,
    private readonly adjoint = false,
    private readonly solveSmall: SmallSolver = gesc2,
  ) {}

  solve(): this {
    const { rows, cols } = this.c;
    if (rows > 0 && cols > 0) this.solvePart(0, rows, 0, cols);
    return this;
  }

  private solvePart(top: number, bottom: number, first: number, end: number): void {
    if (bottom - top <= SYLVESTER_LEAF && end - first <= SYLVESTER_LEAF) return this.solveLeaf(top, bottom, first, end);
    const row = middle(this.left, top, bottom);
    const column = middle(this.right, first, end);
    if (bottom - top > end - first) this.byRows(top, row, bottom, first, end);
    else this.byColumns(top, bottom, first, column, end);
  }

  private byRows(top: number, row: number, bottom: number, first: number, end: number): void {
    const upper = (x: Matrix): Matrix => x.block(top, first, row - top, end - first);
    const lower = (x: Matrix): Matrix => x.block(row, first, bottom - row, end - first);
    const a = this.left.a.block(top, row, row - top, bottom - row);
    const d = this.left.b.block(top, row, row - top, bottom - row);
    const { c, f } = this;
    if (this.adjoint) {
      this.solvePart(top, row, first, end);
      gemm(MINUS_ONE, a.adjoint(), upper(c), ONE, lower(c));
      gemm(MINUS_ONE, d.adjoint(), upper(f), ONE, lower(c));
      this.solvePart(row, bottom, first, end);
    } else {
      this.solvePart(row, bottom, first, end);
      gemm(MINUS_ONE, a, lower(c), ONE, upper(c));
      gemm(MINUS_ONE, d, lower(c), ONE, upper(f));
      this.solvePart(top, row, first, end);
    }
  }

  private byColumns(top: number, bottom: number, first: number, column: number, end: number): void {
    const early = (x: Matrix): Matrix => x.block(top, first, bottom - top, column - first);
    const late = (x: Matrix): Matrix => x.block(top, column, bottom - top, end - column);
    const b = this.right.a.block(first, column, column - first, end - column);
    const e = this.right.b.block(first, column, column - first, end - column);
    const { c, f } = this;
    if (this.adjoint) {
      this.solvePart(top, bottom, column, end);
      gemm(ONE, late(c), b.adjoint(), ONE, early(f));
      gemm(ONE, late(f), e.adjoint(), ONE, early(f));
      this.solvePart(top, bottom, first, column);
    } else {
      this.solvePart(top, bottom, first, column);
      gemm(ONE, early(f), b, ONE, late(c));
      gemm(ONE, early(f), e, ONE, late(f));
      this.solvePart(top, bottom, column, end);
    }
  }

  /** Block after block, each of which first takes the terms of those that are solved. */
  private solveLeaf(top: number, bottom: number, first: number, end: number): void {
    const { adjoint, left, right } = this;
    for (let doneColumns = 0, cols; doneColumns < end - first; doneColumns += cols) {
      cols = adjoint ? blockBefore(right.a, end - doneColumns) : blockFrom(right.a, first + doneColumns);
      const j = adjoint ? end - doneColumns - cols : first + doneColumns;
      for (let doneRows = 0, rows; doneRows < bottom - top; doneRows += rows) {
        rows = adjoint ? blockFrom(left.a, top + doneRows) : blockBefore(left.a, bottom - doneRows);
        const i = adjoint ? top + doneRows : bottom - doneRows - rows;
        for (let column = j; column < j + cols; column++) {
          for (let row = i; row < i + rows; row++) {
            if (adjoint) this.takeAdjointTerms(row, column, top, i, j + cols, end);
            else this.takeTerms(row, column, i + rows, bottom, first, j);
          }
        }
        this.solveBlock(i, rows, j, cols);
      }
    }
  }

  /** Moves to the right-hand sides of element (i, j) its terms from these rows and columns of the solution. */
  private takeTerms(i: number, j: number, top: number, bottom: number, first: number, end: number): void {
    const { c, f, left, right } = this;
    const [r, l] = [c.column(j, top, bottom), f.row(i, first, end)];
    c.set(i, j, add(sub(c.get(i, j), byRow(left.a, i, top, 1, r)), byColumn(right.a, first, j, 1, l)));
    f.set(i, j, add(sub(f.get(i, j), byRow(left.b, i, top, 1, r)), byColumn(right.b, first, j, 1, l)));
  }

  private takeAdjointTerms(i: number, j: number, top: number, bottom: number, first: number, end: number): void {
    const { c, f, left, right } = this;
    const above = add(
      byColumn(left.a, top, i, -1, c.column(j, top, bottom)),
      byColumn(left.b, top, i, -1, f.column(j, top, bottom)),
    );
    const behind = add(
      byRow(right.a, j, first, -1, c.row(i, first, end)),
      byRow(right.b, j, first, -1, f.row(i, first, end)),
    );
    c.set(i, j, sub(c.get(i, j), above));
    f.set(i, j, add(f.get(i, j), behind));
  }

  private solveBlock(top: number, rows: number, first: number, cols: number): void {
    const { c, f } = this;
    const half = rows * cols;
    const z = this.kronecker(top, rows, first, cols);
    const x = this.unknowns.slice(0, 2 * half);
    for (let j = 0, k = 0; j < cols; j++) {
      for (let i = 0; i < rows; i++, k++) {
        x.set(k, c.get(top + i, first + j));
        x.set(half + k, f.get(top + i, first + j));
      }
    }
    this.info = getc2(z, this.rowPivots, this.columnPivots) || this.info;
    this.rescale(this.solveSmall(z, this.rowPivots, this.columnPivots, x));
    for (let j = 0, k = 0; j < cols; j++) {
      for (let i = 0; i < rows; i++, k++) {
        c.set(top + i, first + j, x.get(k));
        f.set(top + i, first + j, x.get(half + k));
      }
    }
    this.count++;
  }

  /** [I x A, -B^T x I; I x D, -E^T x I] with x the Kronecker product, or its adjoint. */
  private kronecker(top: number, rows: number, first: number, cols: number): Matrix {
    const { left, right } = this;
    const half = rows * cols;
    if (half > 1) fill(this.matrix, ZERO);
    for (let j = 0; j < cols; j++) {
      for (let i = 0; i < rows; i++) {
        const equation = i + j * rows;
        for (let k = 0; k < rows; k++) {
          this.put(equation, k + j * rows, left.a.get(top + i, top + k));
          if (i <= k) this.put(half + equation, k + j * rows, left.b.get(top + i, top + k));
        }
        for (let l = 0; l < cols; l++) {
          this.put(equation, half + i + l * rows, neg(right.a.get(first + l, first + j)));
          if (l <= j) this.put(half + equation, half + i + l * rows, neg(right.b.get(first + l, first + j)));
        }
      }
    }
    return this.matrix.block(0, 0, 2 * half, 2 * half);
  }

  private put(i: number, j: number, x: Scalar): void {
    if (this.adjoint) this.matrix.set(j, i, conj(x));
    else this.matrix.set(i, j, x);
  }

  private rescale(factor: number): void {
    if (factor === 1) return;
    this.scale *= factor;
    scaleMatrix(scalar(factor), this.c);
    scaleMatrix(scalar(factor), this.f);
  }
}

/** The product of x and the row of A from element (i, j) on, which `sign` may conjugate. */
function byRow(a: Matrix, i: number, j: number, sign: number, x: Vector): Scalar {
  return dotRun(x.length, a.data, a.at(i, j), a.colStride, sign, x.data, x.offset, x.stride, 1);
}

function byColumn(a: Matrix, i: number, j: number, sign: number, x: Vector): Scalar {
  return dotRun(x.length, a.data, a.at(i, j), a.rowStride, sign, x.data, x.offset, x.stride, 1);
}

/** A boundary between blocks near the middle of a range. */
function middle({ a }: Pair, start: number, end: number): number {
  const half = (start + end) >> 1;
  return half + blockFrom(a, half - 1) - 1;
}
