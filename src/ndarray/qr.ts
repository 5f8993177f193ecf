import {
  cgeqp3,
  cgeqrf,
  cungqr,
  dgeqp3,
  dgeqrf,
  dorgqr,
  sgeqp3,
  sgeqrf,
  sorgqr,
  zgeqp3,
  zgeqrf,
  zungqr,
} from 'lapack-ts';
import { checkKeys, choice, named } from './arguments';
import { type Dense, columns, isComplex, upperTriangle, zeros } from './dense';
import { readMatrix } from './input';
import { result, wrap } from './output';
import { AMPLE, matrix, run, workspace } from './routines';
import type { DataType, DataTypeOf, MatrixInput, NDArray } from './types';

/** The options of `qr`. */
export interface QrOptions<Pivoting extends boolean = boolean> {
  /** Q has min(m, n) columns ('thin', the default) or m ('full'). */
  mode?: 'thin' | 'full';
  /** Reorders the columns so that the diagonal of R descends in modulus. */
  pivoting?: Pivoting;
}

/** A = Q R. */
export interface Qr<D extends DataType = DataType> {
  /** Has orthonormal columns. */
  Q: NDArray<D>;
  /** Upper triangular. */
  R: NDArray<D>;
}

/** A[:, permutation] = Q R. */
export interface PivotedQr<D extends DataType = DataType> extends Qr<D> {
  /** Column j of Q R is column permutation[j] of A, counted from 0. */
  permutation: NDArray<'int32'>;
}

type QrResult<D extends DataType, Pivoting extends boolean> = Pivoting extends true ? PivotedQr<D> : Qr<D>;

/** Overwrites A with R and the reflectors, and returns their coefficients. */
function factor(a: Dense): Dense {
  const tau = zeros(a.dtype, Math.min(a.rows, a.cols));
  run(
    'geqrf',
    a.dtype,
    [sgeqrf, dgeqrf, cgeqrf, zgeqrf],
    [a.rows, a.cols, ...matrix(a), tau.data, workspace(a).work, AMPLE],
  );
  return tau;
}

function factorWithPivoting(a: Dense, pivots: Int32Array): Dense {
  const tau = zeros(a.dtype, Math.min(a.rows, a.cols));
  const { work, rworkIfComplex } = workspace(a);
  const args = [a.rows, a.cols, ...matrix(a), pivots, tau.data, work, AMPLE, ...rworkIfComplex];
  run('geqp3', a.dtype, [sgeqp3, dgeqp3, cgeqp3, zgeqp3], args);
  return tau;
}

function formQ(factored: Dense, tau: Dense, cols: number): Dense {
  const q = zeros(factored.dtype, factored.rows, cols);
  q.data.set(columns(factored, 0, tau.rows).data);
  const args = [q.rows, cols, tau.rows, ...matrix(q), tau.data, workspace(q).work, AMPLE];
  run(isComplex(q.dtype) ? 'ungqr' : 'orgqr', q.dtype, [sorgqr, dorgqr, cungqr, zungqr], args);
  return q;
}

/** Extends orthonormal columns to a square matrix. */
export function completeBasis(u: Dense): Dense {
  if (u.cols === u.rows) return u;
  const factored = { ...u, data: u.data.slice() };
  const q = formQ(factored, factor(factored), u.rows);
  q.data.set(u.data);
  return q;
}

/** The factorization A = Q R, with column pivoting if asked. */
export function qr<A extends MatrixInput, Pivoting extends boolean = false>(
  A: A,
  options: QrOptions<Pivoting> = {},
): QrResult<DataTypeOf<A>, Pivoting> {
  return named('qr', () => {
    checkKeys('options', options, ['mode', 'pivoting']);
    const mode = choice('mode', options.mode, ['thin', 'full']);
    const pivoting = choice('pivoting', options.pivoting, [false, true]);
    const a = readMatrix('A', A);
    const pivots = new Int32Array(a.cols);
    const tau = pivoting ? factorWithPivoting(a, pivots) : factor(a);
    const inner = mode === 'full' ? a.rows : tau.rows;
    const R = result('R', upperTriangle(a, inner));
    const Q = result('Q', formQ(a, tau, inner));
    if (!pivoting) return { Q, R };
    return {
      Q,
      R,
      permutation: wrap(
        'int32',
        pivots.map((column) => column - 1),
        [a.cols],
      ),
    };
  }) as QrResult<DataTypeOf<A>, Pivoting>;
}
