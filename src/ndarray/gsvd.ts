import {
  cgerqf,
  cggsvd3,
  cunmrq,
  dgerqf,
  dggsvd3,
  dormrq,
  sgerqf,
  sggsvd3,
  sormrq,
  zgerqf,
  zggsvd3,
  zunmrq,
} from 'lapack-ts';
import { named } from './arguments';
import {
  type Dense,
  adjoint,
  block,
  columns,
  inCommonType,
  isComplex,
  realOf,
  upperTriangle,
  widthOf,
  zeros,
} from './dense';
import { readMatrix, shapeOf } from './input';
import { result, vectorResult, wrap } from './output';
import { AMPLE, matrix, product, run, workspace } from './routines';
import type { CommonType, DataType, MatrixInput, NDArray, RealOf } from './types';

/** A = U C X^H and B = V S X^H, where X = Q (0 R)^H, for an m x n matrix A and a p x n matrix B. */
export interface Gsvd<D extends DataType = DataType> {
  /** Unitary, m x m. */
  U: NDArray<D>;
  /** Unitary, p x p. */
  V: NDArray<D>;
  /** Unitary, n x n. */
  Q: NDArray<D>;
  /** Upper triangular and nonsingular, of order k + l. */
  R: NDArray<D>;
  /** n x (k + l). */
  X: NDArray<D>;
  /** m x (k + l), with C[i, i] = alpha[i] and otherwise zeros. */
  C: NDArray<RealOf<D>>;
  /** p x (k + l), with S[i, k + i] = beta[k + i] and otherwise zeros. */
  S: NDArray<RealOf<D>>;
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

interface Factors {
  u: Dense;
  v: Dense;
  q: Dense;
  r: Dense;
  alpha: Dense;
  beta: Dense;
  k: number;
  l: number;
}

/** ggsvd3 leaves R in the last columns of A. Rows that A does not have are in B, k rows higher. */
function triangleOf(a: Dense, b: Dense, k: number, l: number): Dense {
  const r = zeros(a.dtype, k + l, k + l);
  const width = widthOf(a.dtype);
  const inA = Math.min(a.rows, k + l);
  for (let j = 0; j < k + l; j++) {
    const [{ data }, from] = [columns(r, j), a.cols - k - l + j];
    data.set(columns(a, from).data.subarray(0, width * inA));
    data.set(columns(b, from).data.subarray(width * (inA - k), width * l), width * inA);
  }
  return upperTriangle(r);
}

function ggsvd3(a: Dense, b: Dense): Factors {
  const { dtype, rows: m, cols: n } = a;
  const [u, v, q] = [m, b.rows, n].map((order) => zeros(dtype, order, order));
  const [alpha, beta] = [zeros(realOf(dtype), n), zeros(realOf(dtype), n)];
  const ranks = [[0], [0]];
  const { work, rworkIfComplex, iwork } = workspace(a);
  run(
    'ggsvd3',
    dtype,
    [sggsvd3, dggsvd3, cggsvd3, zggsvd3],
    [
      ...['U', 'V', 'Q', m, n, b.rows, ...ranks, ...matrix(a), ...matrix(b), alpha.data, beta.data],
      ...[...matrix(u), ...matrix(v), ...matrix(q), work, AMPLE, ...rworkIfComplex, iwork],
    ],
  );
  const [[k], [l]] = ranks;
  const leading = (x: Dense): Dense => block(x, 0, 0, k + l, 1);
  return { u, v, q, r: triangleOf(a, b, k, l), alpha: leading(alpha), beta: leading(beta), k, l };
}

/** Column start + j becomes what column start + order[j] was. */
function reorderColumns(a: Dense, start: number, order: number[]): void {
  const before = block(a, 0, start, a.rows, order.length);
  order.forEach((from, j) => columns(a, start + j).data.set(columns(before, from).data));
}

/** Factors a square matrix as R Z, returns R, and multiplies Z^H into the last columns of Q. */
function restoreTriangle(square: Dense, q: Dense): Dense {
  const { dtype, rows: order } = square;
  const [tau, { work }] = [zeros(dtype, order).data, workspace(q)];
  run('gerqf', dtype, [sgerqf, dgerqf, cgerqf, zgerqf], [order, order, ...matrix(square), tau, work, AMPLE]);
  const [name, trans] = isComplex(dtype) ? ['unmrq', 'C'] : ['ormrq', 'T'];
  const last = columns(q, q.cols - order, q.cols);
  const args = ['R', trans, q.rows, order, order, ...matrix(square), tau, ...matrix(last), work, AMPLE];
  run(name, dtype, [sormrq, dormrq, cunmrq, zunmrq], args);
  return upperTriangle(square);
}

/** Sorts by the quotient: IWORK sorts by alpha, which is 1 for all large values alike. */
function sorted(factors: Factors): Factors {
  const { u, v, q, r, alpha, beta, k, l } = factors;
  const quotient = (i: number): number => alpha.data[k + i] / beta.data[k + i];
  // The values past row m are zeros, and stay last.
  const order = Array.from({ length: Math.min(u.rows - k, l) }, (_, i) => i);
  order.sort((i, j) => quotient(j) - quotient(i) || beta.data[k + i] - beta.data[k + j]);
  if (order.every((from, i) => from === i)) return factors;

  const rowsOfR = adjoint(r);
  const asRow = (x: Dense): Dense => ({ ...x, rows: 1, cols: x.rows });
  for (const factor of [u, rowsOfR, asRow(alpha), asRow(beta)]) reorderColumns(factor, k, order);
  reorderColumns(v, 0, order);
  return { ...factors, r: restoreTriangle(adjoint(rowsOfR), q) };
}

/** The matrix with values[shift + i] at [i, shift + i]. */
function shiftedDiagonal(rows: number, values: Dense, shift: number): Dense {
  const d = zeros(values.dtype, rows, values.rows);
  for (let i = 0; i < Math.min(rows, values.rows - shift); i++) d.data[i + (shift + i) * rows] = values.data[shift + i];
  return d;
}

/**
 * The generalized SVD of two matrices with the same number of columns, sorted by descending sigma. It comes in MATLAB's
 * form, A = U C X^H and B = V S X^H, and in LAPACK's, U^H A Q = C (0 R) and V^H B Q = S (0 R).
 */
export function gsvd<A extends MatrixInput, B extends MatrixInput>(A: A, B: B): Gsvd<CommonType<A, B>> {
  return named('gsvd', () => {
    const [a, b] = [readMatrix('A', A), readMatrix('B', B)];
    if (a.cols !== b.cols) {
      throw new RangeError(
        `A has shape ${shapeOf(a)} and B has shape ${shapeOf(b)}: the numbers of columns must agree`,
      );
    }
    const { u, v, q, r, alpha, beta, k, l } = sorted(ggsvd3(...inCommonType(a, b)));
    return {
      U: result('U', u),
      V: result('V', v),
      R: result('R', r),
      Q: result('Q', q),
      X: result('X', product('NC', columns(q, q.cols - k - l, q.cols), r)),
      C: result('C', shiftedDiagonal(a.rows, alpha, 0)),
      S: result('S', shiftedDiagonal(b.rows, beta, k)),
      alpha: vectorResult('alpha', alpha),
      beta: vectorResult('beta', beta),
      sigma: wrap(
        alpha.dtype,
        alpha.data.map((cosine, i) => cosine / beta.data[i]),
        [k + l],
      ),
      k,
      l,
    };
  });
}
