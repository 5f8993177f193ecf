/** What the drivers share that go through a bidiagonal matrix. They differ only in how they solve that. */
import { moderate } from '../../../aux/scaling/method/safe-range';
import { clearBelowDiagonal, setIdentity } from '../../../aux/storage/laset';
import { real } from '../../../core/precision';
import { partsAsRows, realPart } from '../../../core/real-parts';
import { COMPLEX, ONE, WIDTH, mul, re } from '../../../core/scalar';
import { scratchMatrix, scratchVector } from '../../../core/scratch';
import { TALL, TINY_MATRIX, UNBLOCKED_COLUMNS } from '../../../core/tuning';
import type { Matrix, MatrixOperand, RealMatrix, RealVector, Vector } from '../../../core/views';
import { clone, copy } from '../../../kernels/copy';
import { multiplyInOneCall } from '../../../kernels/householder';
import { onSimd } from '../../../kernels/simd';
import { writeValues } from '../../../kernels/values';
import { geqrf } from '../../qr/geqrf';
import { applyInBlocks } from '../../qr/ormqr';
import { bidiagonalize } from '../gebrd';
import { type Bidiagonal, type Triplets, scaleValues, scratchBidiagonal } from './bidiagonal/bidiagonal';
import { solveAsReference, solveByIteration } from './bidiagonal/solve';
import { applyTinyQ, factorTiny, reduceTiny } from './tiny';

/** The choices of one of the reference's drivers that show in the signs of its vectors. */
export interface ReferenceDriver {
  /** The rows from which it starts a matrix of so many columns with QR. */
  rowsForQr(cols: number): number;
  /** Whether the sign of a 1 x 1 matrix goes into U, and not into V. */
  signsLeft: boolean;
}

export interface BidiagonalMethod {
  findsAll: boolean;
  /** Solves B, which it may destroy. The true matrix is 2^exponent B, or the transpose of that. */
  solve(b: Bidiagonal, wantsU: boolean, wantsV: boolean, exponent: number, isTransposed: boolean): Triplets;
  /** The same as `divideAndConquer` does it, which saves copies and products if the reflectors are real too. */
  solveInPlace?(b: Bidiagonal, u: RealMatrix, v: RealMatrix, beforeLastMerge: (half: number) => void): number;
  follows?: ReferenceDriver;
}

export interface Outcome {
  /** The number of values that the method selected. */
  ns: number;
  info: number;
  /** What the method left of B's second diagonal. */
  unconverged: Float64Array;
}

/**
 * A = U S V^H; A is destroyed. A side that is not wanted is null, and one with more than min(m, n) columns is completed
 * to a unitary matrix.
 */
export function denseSvd(
  a: Matrix,
  s: RealVector,
  u: Matrix | null,
  v: Matrix | null,
  method: BidiagonalMethod,
): Outcome {
  if (a.rows === 0 || a.cols === 0) {
    if (u) setIdentity(u);
    if (v) setIdentity(v);
    return { ns: 0, info: 0, unconverged: new Float64Array(0) };
  }
  const isWide = a.rows < a.cols;
  const tall = isWide ? clone(a.adjoint()) : a;
  const long = isWide ? v : u;
  const short = isWide ? u : v;
  const n = tall.cols;
  const exponent = moderate(tall);
  const follows = u || v ? method.follows : undefined;
  const isSmall = isTiny(tall, method);
  if (follows ? tall.rows < follows.rowsForQr(n) : isSmall || tall.rows < TALL * n) {
    return throughBidiagonal(tall, exponent, s, long, short, method, isWide);
  }

  const tau = scratchVector(n);
  if (isSmall) factorTiny(tall);
  else geqrf(tall, tau);
  if (long) setIdentity(long);
  const top = long && long.block(0, 0, n, Math.min(long.cols, n));
  // The reference reduces the L of a wide A = L Q, and not its adjoint.
  const takesL = isWide && follows !== undefined;
  const r = tall.sliceRows(0, n);
  const triangle = clone(takesL ? r.adjoint() : r);
  clearBelowDiagonal(takesL ? triangle.transposed() : triangle);
  const left = takesL ? short : top;
  const right = takesL ? top : short;
  const outcome = throughBidiagonal(triangle, exponent, s, left, right, method, isWide && !takesL);
  if (n === 1 && follows?.signsLeft && left && right) {
    left.set(0, 0, mul(left.get(0, 0), right.get(0, 0)));
    right.set(0, 0, ONE);
  }
  if (long && isSmall) applyTinyQ(n, long);
  else if (long) applyInBlocks(false, tall, tau, computedColumns(long, outcome.ns, n));
  return outcome;
}

function isTiny(a: Matrix, method: BidiagonalMethod): boolean {
  return method.findsAll && a.rows * a.cols <= TINY_MATRIX;
}

/** For a tall A, which may be the adjoint of the caller's. */
function throughBidiagonal(
  a: Matrix,
  exponent: number,
  s: RealVector,
  u: Matrix | null,
  v: Matrix | null,
  method: BidiagonalMethod,
  isAdjoint: boolean,
): Outcome {
  if (isTiny(a, method)) {
    // At this size every such method comes down to QR iteration, which can just as well turn the vectors of A.
    const b = reduceTiny(a, u, v);
    const left = u ? [partsAsRows(u)] : [];
    const right = v ? [partsAsRows(v)] : [];
    const info = method.follows ? solveAsReference(b, left, right, isAdjoint) : solveByIteration(b, left, right);
    return conclude(b.d, b.e, info, exponent, s);
  }
  const n = a.cols;
  const isInPlace = !COMPLEX && u && v && method.solveInPlace !== undefined;
  if (u && !(isInPlace && a.rows === n)) setIdentity(u);
  if (v && !isInPlace) setIdentity(v);
  const tauq = scratchVector(n);
  const taup = scratchVector(n);
  bidiagonalize(a, tauq, taup);
  const b = scratchBidiagonal(n);
  for (let i = 0; i < n; i++) b.d[i] = re(a.get(i, i));
  for (let i = 1; i < n; i++) b.e[i - 1] = re(a.get(i - 1, i));

  const rows = a.block(0, 1, n, n - 1).adjoint();
  if (isInPlace) {
    // The last reflectors touch only the lower half of the rows, where half of the columns are zero until the last merge.
    let [leftCount, rightCount] = [n, n - 1];
    const info = method.solveInPlace!(b, realPart(u.block(0, 0, n, n)), realPart(v), (half) => {
      if (a.rows === n) applyQ(a.from(half, half), tauq.from((leftCount = half)), u.from(half, half));
      rightCount = half - 1;
      applyQ(rows.from(rightCount, rightCount), taup.slice(rightCount, n - 1), v.from(half, half));
    });
    applyQ(a, tauq.slice(0, leftCount), u);
    applyQ(rows, taup.slice(0, rightCount), v.from(1, 0));
    return conclude(b.d, b.e, info, exponent, s);
  }
  const triplets = method.solve(b, u !== null, v !== null, exponent, isAdjoint);
  if (u) applyQ(a, tauq, embed(triplets.u!, u));
  if (v) applyQ(rows, taup.slice(0, n - 1), embed(triplets.v!, v).from(1, 0));
  return conclude(triplets.values, b.e, triplets.info, exponent, s);
}

function applyQ(a: MatrixOperand, tau: Vector, c: Matrix): void {
  if (c.cols <= UNBLOCKED_COLUMNS && c.rowStride === WIDTH && onSimd(c)) multiplyInOneCall(false, a, tau, c);
  else applyInBlocks(false, a, tau, c);
}

function conclude(
  values: Float64Array,
  unconverged: Float64Array,
  info: number,
  exponent: number,
  s: RealVector,
): Outcome {
  scaleValues(values, exponent);
  scaleValues(unconverged, exponent);
  writeValues(values, s);
  return { ns: values.length, info, unconverged };
}

function embed(vectors: RealMatrix, factor: Matrix): Matrix {
  real(copy)(vectors, realPart(factor));
  return computedColumns(factor, vectors.cols, vectors.rows);
}

function computedColumns(factor: Matrix, ns: number, order: number): Matrix {
  return ns < order ? factor.sliceColumns(0, ns) : factor;
}

/** Where LAPACK's drivers put a side: into its own array, over A, or nowhere. */
export type Destination = Matrix | 'A' | null;

/**
 * The large scratch of `svdInto`, in elements, if it makes so many vectors outside the caller's arrays and the method
 * takes `reals`. Declaring it refuses too large a problem at once, not after the reduction.
 */
export function svdScratch(m: number, n: number, left: number, right: number, reals: number): number {
  const order = Math.min(m, n);
  const adjoint = m < n ? m * n : 0;
  const triangle = Math.max(m, n) < TALL * order ? 0 : order ** 2;
  return adjoint + triangle + m * left + n * right + Math.ceil(COMPLEX ? reals / 2 : reals);
}

/** `denseSvd` with V^H for V, and with a side that may overwrite A. */
export function svdInto(a: Matrix, s: RealVector, u: Destination, vt: Destination, method: BidiagonalMethod): Outcome {
  const order = Math.min(a.rows, a.cols);
  const left = u === 'A' ? scratchMatrix(a.rows, order) : u;
  const right = vt && scratchMatrix(a.cols, vt === 'A' ? order : vt.rows);
  const outcome = denseSvd(a, s, left, right, method);
  if (u === 'A') copy(left!, a);
  if (vt) copy(right!.adjoint(), vt === 'A' ? a : vt);
  return outcome;
}
