/** What the drivers share that go through a bidiagonal matrix. They differ only in how they solve that. */
import { clearBelowDiagonal, setIdentity } from '../../aux/laset';
import { moderate } from '../../aux/scaling';
import { real } from '../../core/precision';
import { realPart } from '../../core/real-parts';
import { COMPLEX, re } from '../../core/scalar';
import { scratchMatrix, scratchVector } from '../../core/scratch';
import { TALL } from '../../core/tuning';
import type { Matrix, RealMatrix, RealVector } from '../../core/views';
import { clone, copy } from '../../kernels/copy';
import {
  type Bidiagonal,
  type Triplets,
  scaleValues,
  scratchBidiagonal,
  writeValues,
} from '../../lapack/bidiagonal/bidiagonal';
import { bidiagonalize } from '../../lapack/gebrd';
import { geqrf } from '../../lapack/geqrf';
import { ormqr } from '../../lapack/ormqr';

/** Solves B, which it may destroy. The true matrix is 2^exponent B. */
export type BidiagonalMethod = (b: Bidiagonal, wantsU: boolean, wantsV: boolean, exponent: number) => Triplets;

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
  if (a.rows < a.cols) return denseSvd(clone(a.adjoint()), s, v, u, method);
  if (u) setIdentity(u);
  if (v) setIdentity(v);
  if (a.cols === 0) return { ns: 0, info: 0, unconverged: new Float64Array(0) };
  const exponent = moderate(a);
  if (a.rows < TALL * a.cols) return throughBidiagonal(a, exponent, s, u, v, method);

  const tau = scratchVector(a.cols);
  geqrf(a, tau);
  const r = clone(a.sliceRows(0, a.cols));
  clearBelowDiagonal(r);
  const outcome = throughBidiagonal(r, exponent, s, u && u.block(0, 0, a.cols, Math.min(u.cols, a.cols)), v, method);
  if (u) ormqr('L', 'N', a, tau, computedColumns(u, outcome.ns, a.cols));
  return outcome;
}

/** U and V start as the identity. */
function throughBidiagonal(
  a: Matrix,
  exponent: number,
  s: RealVector,
  u: Matrix | null,
  v: Matrix | null,
  method: BidiagonalMethod,
): Outcome {
  const n = a.cols;
  const [tauq, taup] = [scratchVector(n), scratchVector(n)];
  bidiagonalize(a, tauq, taup);
  const b = scratchBidiagonal(n);
  for (let i = 0; i < n; i++) b.d[i] = re(a.get(i, i));
  for (let i = 1; i < n; i++) b.e[i - 1] = re(a.get(i - 1, i));

  const triplets = method(b, u !== null, v !== null, exponent);
  const ns = triplets.values.length;
  scaleValues(triplets.values, exponent);
  scaleValues(b.e, exponent);
  writeValues(triplets.values, s);
  if (u) ormqr('L', 'N', a, tauq, embed(triplets.u!, u));
  if (v) ormqr('L', 'N', a.block(0, 1, n, n - 1).adjoint(), taup.slice(0, n - 1), embed(triplets.v!, v).from(1, 0));
  return { ns, info: triplets.info, unconverged: b.e };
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
