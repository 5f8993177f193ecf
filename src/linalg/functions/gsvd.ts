import { choice, define, readOptions } from '../arrays/arguments';
import { type Dense, columns, inCommonType, zeros } from '../arrays/dense';
import { expectAgreement, readMatrix } from '../arrays/input';
import { result, unbounded, vectorResult } from '../arrays/output';
import type { CommonType, DataType, MatrixInput, RealOf, Vectors } from '../arrays/types';
import { type Values, fullGsvd, gsvdValues, thinGsvd } from '../calls/gsvd';
import { product } from '../calls/routines';
import type { NDArray } from '../result';

/** The result of `gsvd` without vectors. */
export interface GsvdValues<D extends DataType = DataType> {
  /** The k + l cosines. */
  alpha: NDArray<RealOf<D>>;
  /** The k + l sines. */
  beta: NDArray<RealOf<D>>;
  /** The generalized singular values alpha / beta, in descending order. The first k are Infinity. */
  sigma: NDArray<RealOf<D>>;
  /** k + l is the numerical rank of A and B stacked. */
  k: number;
  /** The numerical rank of B. */
  l: number;
}

/** A = U C X^H and B = V S X^H, where X = Q (0 R)^H, for an m x n matrix A and a p x n matrix B. */
export interface Gsvd<D extends DataType = DataType> extends GsvdValues<D> {
  /** Unitary, m x m; if thin, its first min(m, k + l) columns. */
  U: NDArray<D>;
  /** Unitary, p x p; if thin, its first l columns. */
  V: NDArray<D>;
  /** Unitary, n x n. */
  Q: NDArray<D>;
  /** Upper triangular and nonsingular, of order k + l. */
  R: NDArray<D>;
  /** n x (k + l). */
  X: NDArray<D>;
  /** A row for each column of U, and k + l columns, with C[i, i] = alpha[i] and otherwise zeros. */
  C: NDArray<RealOf<D>>;
  /** A row for each column of V, and k + l columns, with S[i, k + i] = beta[k + i] and otherwise zeros. */
  S: NDArray<RealOf<D>>;
}

/** The matrix with values[shift + i] at [i, shift + i]. */
function shiftedDiagonal(rows: number, values: Dense, shift: number): Dense {
  const d = zeros(values.dtype, rows, values.rows);
  for (let i = 0; i < Math.min(rows, values.rows - shift); i++) d.data[i + (shift + i) * rows] = values.data[shift + i];
  return d;
}

function valuesResult({ alpha, beta, k, l }: Values): object {
  const sigma = { ...alpha, data: alpha.data.map((cosine, i) => cosine / beta.data[i]) };
  return { alpha: vectorResult('alpha', alpha), beta: vectorResult('beta', beta), sigma: unbounded(sigma), k, l };
}

/**
 * The generalized SVD of two matrices with the same number of columns, sorted by descending sigma. It comes in MATLAB's
 * form, A = U C X^H and B = V S X^H, and in LAPACK's, U^H A Q = C (0 R) and V^H B Q = S (0 R).
 */
export const gsvd: <A extends MatrixInput, B extends MatrixInput, V extends Vectors = 'full'>(
  A: A,
  B: B,
  options?: {
    /** Square U and V ('full', the default), only the columns that count ('thin'), or only the values ('none'). */ vectors?: V;
  },
) => V extends 'none' ? GsvdValues<CommonType<A, B>> : Gsvd<CommonType<A, B>> = /* @__PURE__ */ define(
  'gsvd',
  3,
  (A, B, options) => {
    const [left, right] = [readMatrix('A', A), readMatrix('B', B)];
    expectAgreement(left.cols === right.cols, 'the numbers of columns', { A: left, B: right });
    const vectors = choice('vectors', readOptions(options, ['vectors']).vectors, ['full', 'thin', 'none']);
    const [a, b] = inCommonType(left, right);
    if (vectors === 'none') return valuesResult(gsvdValues(a, b));
    const factors = (vectors === 'full' ? fullGsvd : thinGsvd)(a, b);
    const { u, v, q, r, alpha, beta, k, l } = factors;
    return {
      U: result('U', u),
      V: result('V', v),
      R: result('R', r),
      Q: result('Q', q),
      X: result('X', product('NC', columns(q, q.cols - k - l, q.cols), r)),
      C: result('C', shiftedDiagonal(u.cols, alpha, 0)),
      S: result('S', shiftedDiagonal(v.cols, beta, k)),
      ...valuesResult(factors),
    };
  },
);
