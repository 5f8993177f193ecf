/** The generalized SVD, with its values in order. */
import * as lapack from 'lapack-ts';
import {
  type Dense,
  adjoint,
  block,
  columns,
  epsilonOf,
  isComplex,
  largestPart,
  realOf,
  upperTriangle,
  widthOf,
  zeros,
} from '../arrays/dense';
import { factorQr, formQ } from './qr';
import { lange, matrix, product, run, work } from './routines';

export interface Values {
  alpha: Dense;
  beta: Dense;
  k: number;
  l: number;
}

export interface Factors extends Values {
  u: Dense;
  v: Dense;
  q: Dense;
  r: Dense;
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

/** Without vectors, U, V and Q are empty. */
function ggsvd3(a: Dense, b: Dense, vectors: boolean): Factors {
  const { dtype, rows: m, cols: n } = a;
  const [u, v, q] = [m, b.rows, n].map((order) => zeros(dtype, vectors ? order : 0, vectors ? order : 0));
  const [alpha, beta] = [zeros(realOf(dtype), n), zeros(realOf(dtype), n)];
  const [k, l, iwork] = [[0], [0], new Int32Array(n)];
  const problem = [
    vectors ? 'U' : 'N',
    vectors ? 'V' : 'N',
    vectors ? 'Q' : 'N',
    m,
    n,
    b.rows,
    k,
    l,
    ...matrix(a),
    ...matrix(b),
  ] as const;
  const args = [...problem, alpha.data, beta.data, ...matrix(u), ...matrix(v), ...matrix(q), ...work()] as const;
  if (isComplex(dtype)) run('ggsvd3', a, [lapack.cggsvd3, lapack.zggsvd3])(...args, null, iwork);
  else run('ggsvd3', a, [lapack.sggsvd3, lapack.dggsvd3])(...args, iwork);
  const leading = (x: Dense): Dense => block(x, 0, 0, k[0] + l[0], 1);
  return { u, v, q, r: triangleOf(a, b, k[0], l[0]), alpha: leading(alpha), beta: leading(beta), k: k[0], l: l[0] };
}

/** Column start + j becomes what column start + order[j] was. */
function reorderColumns(a: Dense, start: number, order: number[]): void {
  const before = block(a, 0, start, a.rows, order.length);
  order.forEach((from, j) => columns(a, start + j).data.set(columns(before, from).data));
}

/** Factors a square matrix as R Z, returns R, and multiplies Z^H into the last columns of Q. */
function restoreTriangle(square: Dense, q: Dense): Dense {
  const { dtype, rows: order } = square;
  const tau = zeros(dtype, order).data;
  run('gerqf', q, [lapack.sgerqf, lapack.dgerqf, lapack.cgerqf, lapack.zgerqf])(
    order,
    order,
    ...matrix(square),
    tau,
    ...work(),
  );
  const apply = run('ormrq', q, [lapack.sormrq, lapack.dormrq, lapack.cunmrq, lapack.zunmrq]);
  apply(
    'R',
    isComplex(dtype) ? 'C' : 'T',
    q.rows,
    order,
    order,
    ...matrix(square),
    tau,
    ...matrix(columns(q, q.cols - order, q.cols)),
    ...work(),
  );
  return upperTriangle(square);
}

/** Sorts by the quotient, and returns the order: IWORK sorts by alpha, which is 1 for all large values alike. */
function sortValues({ alpha, beta, k, l }: Values, m: number): number[] {
  const quotient = (i: number): number => alpha.data[k + i] / beta.data[k + i];
  // The values past row m are zeros, and stay last.
  const order = Array.from({ length: Math.min(m - k, l) }, (_, i) => i);
  order.sort((i, j) => quotient(j) - quotient(i) || beta.data[k + i] - beta.data[k + j]);
  for (const x of [alpha, beta]) reorderColumns({ ...x, rows: 1, cols: x.rows }, k, order);
  return order;
}

export function gsvdValues(a: Dense, b: Dense): Values {
  const values = ggsvd3(a, b, false);
  sortValues(values, a.rows);
  return values;
}

export function fullGsvd(a: Dense, b: Dense): Factors {
  const factors = ggsvd3(a, b, true);
  const { u, v, q, r, k } = factors;
  const order = sortValues(factors, a.rows);
  if (order.every((from, i) => from === i)) return factors;
  const rowsOfR = adjoint(r);
  for (const factor of [u, rowsOfR]) reorderColumns(factor, k, order);
  reorderColumns(v, 0, order);
  return { ...factors, r: restoreTriangle(adjoint(rowsOfR), q) };
}

/** What ggsvd3 would neglect in a matrix of this shape. */
function toleranceOf(a: Dense): number {
  const norm = lange('1', a);
  return Math.max(a.rows, a.cols) * epsilonOf(a.dtype) * (norm < Infinity ? norm : largestPart(a));
}

/**
 * QR makes both matrices at most square. Their rounding errors are still those of the tall ones, so ggsvp3 decides the
 * ranks by the tolerances of those, and leaves exact zeros for the driver.
 */
export function thinGsvd(a: Dense, b: Dense): Factors {
  const [tola, tolb] = [a, b].map(toleranceOf);
  const [taus, n] = [[a, b].map(factorQr), a.cols];
  const [ra, rb] = [a, b].map((factored, i) => upperTriangle(factored, taus[i].rows));
  const [u, v, q] = [ra.rows, rb.rows, n].map((order) => zeros(a.dtype, order, order));
  const args = [
    'U',
    'V',
    'Q',
    ra.rows,
    rb.rows,
    n,
    ...matrix(ra),
    ...matrix(rb),
    tola,
    tolb,
    [0] as number[],
    [0] as number[],
    ...matrix(u),
    ...matrix(v),
    ...matrix(q),
    null,
    null,
  ] as const;
  if (isComplex(a.dtype)) run('ggsvp3', a, [lapack.cggsvp3, lapack.zggsvp3])(...args, null, ...work());
  else run('ggsvp3', a, [lapack.sggsvp3, lapack.dggsvp3])(...args, ...work());

  const small = fullGsvd(ra, rb);
  const lifted = (factored: Dense, tau: Dense, first: Dense, second: Dense, cols: number): Dense =>
    product('NN', formQ(factored, tau, tau.rows), product('NN', first, columns(second, 0, cols)));
  return {
    ...small,
    u: lifted(a, taus[0], u, small.u, Math.min(a.rows, small.k + small.l)),
    v: lifted(b, taus[1], v, small.v, small.l),
    q: product('NN', q, small.q),
  };
}
