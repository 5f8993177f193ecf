/**
 * A R - L B = C and D R - L E = F for two pairs (A, D) and (B, E) in Schur form, or the adjoint system
 * A^H R + D^H L = C and R B^H + L E^H = -F. R overwrites C, and L overwrites F. The larger pair is halved until both are
 * single blocks, so that nearly all work is in matrix products (Jonsson and Kagstrom, "Recursive blocked algorithms for
 * solving triangular systems").
 */
import { gemm } from '../../../blas/level3/gemm';
import { MINUS_ONE, ONE, type Scalar, ZERO, conj, neg } from '../../../core/scalar';
import { scratchIntegers, scratchMatrix, scratchVector } from '../../../core/scratch';
import type { Matrix, Vector } from '../../../core/views';
import { scaleReal } from '../../../kernels/vector';
import { gesc2 } from '../../lu/gesc2';
import { getc2 } from '../../lu/getc2';
import { blockFrom } from '../../schur/method/blocks';
import { type Pair, diagonalBlock } from './pencil';

/** Solves the system of one pair of blocks in place from the factors of getc2, and returns its scale. */
export type SmallSolver = (lu: Matrix, rowPivots: Int32Array, columnPivots: Int32Array, x: Vector) => number;

/** The most unknowns of such a system. */
const MOST = 8;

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
    const row = middle(this.left, top, bottom);
    const column = middle(this.right, first, end);
    if (row === bottom && column === end) this.solveBlock(top, bottom - top, first, end - first);
    else if (column === end || (row < bottom && bottom - top > end - first)) this.byRows(top, row, bottom, first, end);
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

  private solveBlock(top: number, rows: number, first: number, cols: number): void {
    const { c, f } = this;
    const half = rows * cols;
    const z = this.kronecker(diagonalBlock(this.left, top, top + rows), diagonalBlock(this.right, first, first + cols));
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
  private kronecker(left: Pair, right: Pair): Matrix {
    const rows = left.a.rows;
    const half = rows * right.a.rows;
    const z = this.matrix.block(0, 0, 2 * half, 2 * half);
    const put = (i: number, j: number, x: Scalar): void => (this.adjoint ? z.set(j, i, conj(x)) : z.set(i, j, x));
    for (let equation = 0; equation < half; equation++) {
      const i = equation % rows;
      const j = (equation - i) / rows;
      for (let unknown = 0; unknown < half; unknown++) {
        const k = unknown % rows;
        const l = (unknown - k) / rows;
        put(equation, unknown, j === l ? left.a.get(i, k) : ZERO);
        put(half + equation, unknown, j === l && i <= k ? left.b.get(i, k) : ZERO);
        put(equation, half + unknown, i === k ? neg(right.a.get(l, j)) : ZERO);
        put(half + equation, half + unknown, i === k && l <= j ? neg(right.b.get(l, j)) : ZERO);
      }
    }
    return z;
  }

  private rescale(factor: number): void {
    if (factor === 1) return;
    this.scale *= factor;
    for (let j = 0; j < this.c.cols; j++) {
      scaleReal(factor, this.c.column(j));
      scaleReal(factor, this.f.column(j));
    }
  }
}

/** A boundary between blocks near the middle of a range; its end if it is a single block. */
function middle({ a }: Pair, start: number, end: number): number {
  if (end - start <= blockFrom(a, start)) return end;
  const half = (start + end) >> 1;
  return half + blockFrom(a, half - 1) - 1;
}
