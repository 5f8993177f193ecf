/** The eigenvectors of a Schur form, by back substitution. */
import { gemm } from '../../../blas/level3/gemm';
import { COMPLEX, ONE, ZERO, re, scalar } from '../../../core/scalar';
import { ULP } from '../../../core/precision';
import { mark, release, scratchMatrix } from '../../../core/scratch';
import type { Matrix } from '../../../core/views';
import { copy, fill } from '../../../kernels/copy';
import { solveOrdinaryVector, transformOrdinaryVectors } from '../../../kernels/eigenvectors';
import { VECTOR_BLOCK, VECTOR_CROSSOVER } from '../tuning';
import { blockBefore, blockFrom, flipped, imaginaryPartAt } from './blocks';
import { underflowLevel } from './deflation';
import { normalizeLargest } from './normalization';
import { ShiftedSubstitution } from './substitution';

/**
 * Left eigenvectors are the right ones of the flipped matrix, with rows and columns reversed. That also exchanges the
 * real and imaginary parts of a real pair, which turns the vector of one eigenvalue into that of its conjugate.
 */
export type Side = 'L' | 'R';

/** The right eigenvectors of a Schur form with contiguous columns. */
class VectorSolver {
  /** Made when a vector needs it. */
  private guarded: ShiftedSubstitution | null = null;

  constructor(private readonly t: Matrix) {}

  /** Puts the vector of the block at row k into x, which has as many columns as the block. */
  solve(k: number, x: Matrix): void {
    const { t } = this;
    if (solveOrdinaryVector(t, k, underflowLevel(t.rows), x)) return;
    const shiftRe = re(t.get(k, k));
    const shiftIm = imaginaryPartAt(t, k, x.cols);
    fill(x, ZERO);
    if (COMPLEX || x.cols === 1) {
      x.set(k, 0, ONE);
    } else {
      const above = re(t.get(k, k + 1));
      const below = re(t.get(k + 1, k));
      const isAboveLarger = Math.abs(above) >= Math.abs(below);
      x.set(k, 0, isAboveLarger ? ONE : scalar(-shiftIm / below));
      x.set(k + 1, 1, isAboveLarger ? scalar(shiftIm / above) : ONE);
    }
    const least = Math.max(ULP * (Math.abs(shiftRe) + Math.abs(shiftIm)), underflowLevel(t.rows));
    const head = x.sliceRows(0, k + x.cols);
    this.guarded ??= new ShiftedSubstitution(t);
    this.guarded.eliminate(k, head.rows, head);
    this.guarded.solve(k, shiftRe, shiftIm, least, head);
    normalizeLargest(head);
  }
}

/** Fills the columns of V with the vectors of the blocks that have a selected row, or of all blocks. */
export function selectedEigenvectors(side: Side, t: Matrix, select: Int32Array | null, v: Matrix): void {
  const start = mark();
  const n = t.rows;
  const form = side === 'R' ? t : flipped(t);
  const target = side === 'R' ? v : v.reversed();
  const solver = new VectorSolver(form);
  const buffer = scratchMatrix(n, 2);
  for (let k = 0, order = 1, column = 0; k < n && column < v.cols; k += order) {
    order = Math.min(blockFrom(form, k), v.cols - column);
    const row = side === 'R' ? k : n - k - order;
    if (select && !select[row] && !select[row + order - 1]) continue;
    const x = buffer.sliceColumns(0, order);
    solver.solve(k, x);
    copy(x, target.from(0, column));
    column += order;
  }
  release(start);
}

/**
 * Overwrites Q with the eigenvectors of Q T Q^H, not normalized. The last go first, since each needs only
 * the columns of Q up to its own.
 */
export function transformedEigenvectors(side: Side, t: Matrix, q: Matrix): void {
  const start = mark();
  const n = t.rows;
  const form = side === 'R' ? t : flipped(t);
  const basis = side === 'R' ? q : q.reversedColumns();
  const solver = new VectorSolver(form);
  let first = n > VECTOR_CROSSOVER ? n : transformOrdinaryVectors(form, underflowLevel(n), basis);
  if (first === 0) return release(start);
  const vectors = scratchMatrix(n, Math.min(n, VECTOR_BLOCK + 1));
  const products = scratchMatrix(n, vectors.cols);
  for (let end = first; end > 0; end = first) {
    while (first > 0 && end - first < VECTOR_BLOCK) first -= blockBefore(form, first);
    const x = vectors.block(0, 0, end, end - first);
    const product = products.sliceColumns(0, x.cols);
    for (let last = end, k = end; last > first; last = k) {
      k -= blockBefore(form, last);
      solver.solve(k, x.sliceColumns(k - first, last - first));
    }
    gemm(ONE, basis.sliceColumns(0, end), x, ZERO, product);
    copy(product, basis.from(0, first));
  }
  release(start);
}
