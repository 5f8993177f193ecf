/** The CS decomposition, after Van Loan, "Computing the CS and the generalized singular value decompositions". */
import { clearBelowDiagonal } from '../../../aux/storage/laset';
import { gemm } from '../../../blas/level3/gemm';
import { scratchRealVector } from '../../../core/real-scratch';
import { ONE, ZERO, re } from '../../../core/scalar';
import { mark, release, scratchMatrix, scratchVector } from '../../../core/scratch';
import type { Matrix, MatrixOperand } from '../../../core/views';
import { clone, copy } from '../../../kernels/copy';
import { scaleReal } from '../../../kernels/vector';
import { geqrf } from '../../qr/geqrf';
import { orgqr } from '../../qr/orgqr';
import { denseSvd } from '../../svd/method/dense';
import { byDivideAndConquer } from '../../svd/method/methods';

/** Q1 = U C W^H and Q2 = V S W^H. The cosines decrease, up to rounding, and are zero past the rows of Q1. */
export interface CosineSine {
  cosines: number[];
  sines: number[];
  u: Matrix | null;
  v: Matrix | null;
  w: Matrix;
}

/** A column of Q2 W is short if its sine is under 1/2. The others are orthogonal to within two rounding errors. */
const SHORT_COSINE = 0.866;

/** For orthonormal columns (Q1; Q2), with Q2 square and Q1 no taller. Null if an SVD did not converge. */
export function cosineSine(q1: Matrix, q2: Matrix, wantsU: boolean, wantsV: boolean): CosineSine | null {
  const l = q2.cols;
  const u = wantsU ? scratchMatrix(q1.rows, q1.rows) : null;
  const w = scratchMatrix(l, l);
  const cosines = singularValues(q1, u, w);
  if (!cosines) return null;
  while (cosines.length < l) cosines.push(0);

  // The columns of Q2 W are orthogonal to working precision only where they are long, so QL starts with those.
  const v = scratchMatrix(l, l);
  gemm(ONE, q2, w, ZERO, v);
  const lower = factorWithPositiveDiagonal(v.reversed(), wantsV).reversed();
  const result = { cosines, sines: diagonalOf(lower), u, v: wantsV ? v : null, w };
  const short = cosines.filter((cosine) => cosine > SHORT_COSINE).length;
  return short === 0 || resolveShortColumns(result, lower.block(0, 0, short, short)) ? result : null;
}

/** Diagonalizes the triangle of the short columns. That mixes only cosines near 1, which a QR factorization sets right. */
function resolveShortColumns({ cosines, sines, u, v, w }: CosineSine, lower: Matrix): boolean {
  const t = lower.cols;
  const left = v && scratchMatrix(t, t);
  const right = scratchMatrix(t, t);
  const values = singularValues(lower, left, right)?.reverse();
  if (!values) return false;
  values.forEach((sine, i) => (sines[i] = sine));
  if (v) multiplyOnRight(v.sliceColumns(0, t), left!.reversedColumns());
  multiplyOnRight(w.sliceColumns(0, t), right.reversedColumns());

  const mixed = clone(right.reversedColumns());
  for (let i = 0; i < t; i++) scaleReal(cosines[i], mixed.row(i));
  diagonalOf(factorWithPositiveDiagonal(mixed, u !== null)).forEach((cosine, i) => (cosines[i] = cosine));
  if (u) multiplyOnRight(u.sliceColumns(0, t), mixed);
  return true;
}

/** In decreasing order; null if they did not converge. */
export function singularValues(a: MatrixOperand, u: Matrix | null, v: Matrix | null): number[] | null {
  const start = mark();
  const s = scratchRealVector(Math.min(a.rows, a.cols));
  // V alone is computed in another order, and the angles' last bits must not depend on the jobs.
  const left = u ?? (v && scratchMatrix(a.rows, s.length));
  const { info } = denseSvd(clone(a), s, left, v, byDivideAndConquer);
  const values = Array.from({ length: s.length }, (_, i) => s.get(i));
  release(start);
  return info === 0 ? values : null;
}

/** Returns the R of a square A = Q R, in scratch. If it is wanted, Q overwrites A. */
export function factorWithPositiveDiagonal(a: Matrix, wantsQ: boolean): Matrix {
  const tau = scratchVector(a.cols);
  geqrf(a, tau);
  const r = clone(a);
  clearBelowDiagonal(r);
  if (wantsQ) orgqr(a, tau);
  for (let i = 0; i < a.cols; i++) {
    if (re(r.get(i, i)) >= 0) continue;
    scaleReal(-1, r.row(i, i));
    scaleReal(-1, a.column(i));
  }
  return r;
}

function diagonalOf(a: Matrix): number[] {
  return Array.from({ length: a.cols }, (_, i) => Math.abs(re(a.get(i, i))));
}

/** A = A B. */
export function multiplyOnRight(a: Matrix, b: MatrixOperand): void {
  const start = mark();
  const product = scratchMatrix(a.rows, a.cols);
  gemm(ONE, a, b, ZERO, product);
  copy(product, a);
  release(start);
}
