/**
 * Dif, the least singular value of the Sylvester operator of two pairs, is at most |b| / |x| for any solution x with
 * right-hand side b. The estimates choose b, a small system at a time, to make x large (Kagstrom and Poromaa,
 * "LAPACK-style algorithms and software for solving the generalized Sylvester equation").
 */
import { lange } from '../../../aux/norms/lange';
import { estimateNorm1 } from '../../../aux/norms/method/estimate';
import { setIdentity } from '../../../aux/storage/laset';
import { hypot } from '../../../core/floats';
import { ONE, ZERO, add, conj, mul, re, scalar, sub } from '../../../core/scalar';
import { mark, release, scratchMatrix, scratchVector } from '../../../core/scratch';
import { type Matrix, type Vector, matrixAt } from '../../../core/views';
import { cloneVector, copyVector, fill } from '../../../kernels/copy';
import { divideReal } from '../../../kernels/divide';
import { sumOfModuli } from '../../../kernels/moduli';
import { allFinite, norm2 } from '../../../kernels/norms';
import { gesc2, solveLower, solveUpper } from '../../lu/gesc2';
import type { Pair } from './pencil';
import { SylvesterSystem } from './sylvester';

/** x becomes the larger of the solutions for x - e and x + e. */
function keepLarger(x: Vector, e: Vector, solve: (y: Vector) => void): void {
  const other = scratchVector(x.length);
  for (let i = 0; i < x.length; i++) {
    other.set(i, add(x.get(i), e.get(i)));
    x.set(i, sub(x.get(i), e.get(i)));
  }
  solve(x);
  solve(other);
  if (sumOfModuli(other) > sumOfModuli(x)) copyVector(other, x);
}

/** Adds 1 or -1 to each element, whichever makes it and the elements that are still to be solved larger. */
function lookAhead(lu: Matrix, rowPivots: Int32Array, columnPivots: Int32Array, x: Vector): number {
  const start = mark();
  let onTie = -1;
  solveLower(lu, rowPivots, x, (j) => {
    let weight = 1;
    let overlap = 0;
    for (let i = j + 1; i < x.length; i++) {
      weight += re(mul(conj(lu.get(i, j)), lu.get(i, j)));
      overlap += re(mul(conj(lu.get(i, j)), x.get(i)));
    }
    const gain = weight * re(x.get(j)) - overlap;
    x.set(j, add(x.get(j), scalar(gain === 0 ? onTie : Math.sign(gain))));
    if (gain === 0) onTie = 1;
  });
  const last = scratchVector(x.length);
  for (let i = 0; i < x.length; i++) last.set(i, i === x.length - 1 ? ONE : ZERO);
  keepLarger(x, last, (y) => solveUpper(lu, columnPivots, y));
  release(start);
  return 1;
}

/** Adds or subtracts a unit vector that the inverse stretches much: its largest row. */
function alongNullVector(lu: Matrix, rowPivots: Int32Array, columnPivots: Int32Array, x: Vector): number {
  const start = mark();
  const solve = (y: Vector): void => void gesc2(lu, rowPivots, columnPivots, y);
  const inverse = scratchMatrix(x.length, x.length);
  setIdentity(inverse);
  for (let j = 0; j < x.length; j++) solve(inverse.column(j));
  let row = inverse.row(0);
  for (let i = 1; i < x.length; i++) if (sumOfModuli(inverse.row(i)) > sumOfModuli(row)) row = inverse.row(i);
  const direction = cloneVector(row.conjugate());
  divideReal(direction, norm2(direction));
  keepLarger(x, direction, solve);
  release(start);
  return 1;
}

/** A solution that has overflowed stands for a separation of 0. */
function quotient(size: number, solutionSize: number, left: Pair, right: Pair): number {
  return Number.isNaN(solutionSize) && [left.a, left.b, right.a, right.b].every(allFinite) ? 0 : size / solutionSize;
}

/** An upper bound from the Frobenius norm. The solution is left in R and L. */
export function boundSeparation(
  left: Pair,
  right: Pair,
  looksAhead = true,
  r: Matrix = scratchMatrix(left.a.rows, right.a.rows),
  l: Matrix = scratchMatrix(left.a.rows, right.a.rows),
): { dif: number; info: number } {
  fill(r, ZERO);
  fill(l, ZERO);
  const { count, info } = new SylvesterSystem(
    left,
    right,
    r,
    l,
    false,
    looksAhead ? lookAhead : alongNullVector,
  ).solve();
  const size = Math.sqrt(looksAhead ? 2 * r.rows * r.cols : count);
  return { dif: quotient(size, hypot(lange('F', r), lange('F', l)), left, right), info };
}

/** The reciprocal of an estimate of the 1-norm of the inverse operator. */
export function estimateSeparation(left: Pair, right: Pair): number {
  const [m, n] = [left.a.rows, right.a.rows];
  let scale = 1;
  const norm = estimateNorm1(2 * m * n, (x, adjoint) => {
    const start = mark();
    const both = matrixAt(x.data, x.offset, m, 2 * n, x.stride, m * x.stride);
    const system = new SylvesterSystem(left, right, both.sliceColumns(0, n), both.sliceColumns(n, 2 * n), adjoint);
    scale = Math.min(scale, system.solve().scale);
    release(start);
  });
  return quotient(scale, norm, left, right);
}
