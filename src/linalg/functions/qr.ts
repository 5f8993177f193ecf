import { choice, define, readOptions } from '../arrays/arguments';
import { upperTriangle } from '../arrays/dense';
import { readMatrix } from '../arrays/input';
import { indexResult, result } from '../arrays/output';
import type { DataType, DataTypeOf, MatrixInput } from '../arrays/types';
import { factorQr, factorWithPivoting, formQ } from '../calls/qr';
import type { NDArray } from '../result';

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

/** The factorization A = Q R, with column pivoting if asked. */
export const qr: <A extends MatrixInput, Pivoting extends boolean = false>(
  A: A,
  options?: QrOptions<Pivoting>,
) => QrResult<DataTypeOf<A>, Pivoting> = /* @__PURE__ */ define('qr', 2, (A, given) => {
  const options = readOptions(given, ['mode', 'pivoting']);
  const mode = choice('mode', options.mode, ['thin', 'full']);
  const pivoting = choice('pivoting', options.pivoting, [false, true]);
  const a = readMatrix('A', A);
  const pivots = new Int32Array(a.cols);
  const tau = pivoting ? factorWithPivoting(a, pivots) : factorQr(a);
  const inner = mode === 'full' ? a.rows : tau.rows;
  const R = result('R', upperTriangle(a, inner));
  const Q = result('Q', formQ(a, tau, inner));
  return pivoting ? { Q, R, permutation: indexResult(pivots.map((column) => column - 1)) } : { Q, R };
});
