/** The generalized SVD A = U C R Q^H, B = V S R Q^H of an n x n and a p x n matrix that together have rank n. */
import { zdscal, zgemm, zggsvd3, zlacpy, zlange, zlaset } from 'lapack-ts';

export type Gsvd = Record<'n' | 'p' | 'k' | 'l', number> &
  Record<'alpha' | 'beta' | 'u' | 'v' | 'q' | 'r', Float64Array>;

export const complexZeros = (length: number) => new Float64Array(2 * length);

export function gsvd(n: number, p: number, a: Float64Array, b: Float64Array): Gsvd {
  const [k, l] = [new Int32Array(1), new Int32Array(1)];
  const [alpha, beta] = [new Float64Array(n), new Float64Array(n)];
  const [u, v, q, r] = [n * n, p * p, n * n, n * n].map(complexZeros);
  const [aOut, bOut] = [a.slice(), b.slice()];
  const [rwork, iwork] = [new Float64Array(2 * n), new Int32Array(n)];
  const call = (work: Float64Array, lwork: number) =>
    zggsvd3('U', 'V', 'Q', n, n, p, k, l, aOut, n, bOut, p, alpha, beta, u, n, v, p, q, n, work, lwork, rwork, iwork);

  const query = complexZeros(1);
  call(query, -1);
  const info = call(complexZeros(query[0]), query[0]);
  if (info !== 0) throw new Error(`zggsvd3 returned INFO = ${info}`);
  if (k[0] + l[0] < n) throw new Error('A and B share a null vector');

  zlacpy('Upper', n, n, aOut, n, r, n);
  return { n, p, k: k[0], l: l[0], alpha, beta, u, v, q, r };
}

/** How far the factors are from giving back A and B, and from being unitary, in the Frobenius norm. */
export function residuals({ n, p, k, l, alpha, beta, u, v, q, r }: Gsvd, a: Float64Array, b: Float64Array) {
  const norm = (rows: number, cols: number, matrix: Float64Array) =>
    zlange('Frobenius', rows, cols, matrix, rows, null);

  // C and S scale the rows of R Q^H; S skips the first k.
  function misfit(
    rows: number,
    matrix: Float64Array,
    left: Float64Array,
    scales: Float64Array,
    first: number,
    count: number,
  ) {
    const right = complexZeros(n * n);
    zgemm('N', 'C', n, n, n, 1, r, n, q, n, 0, right, n);
    scales.forEach((scale, i) => zdscal(n, scale, right.subarray(2 * i), n));
    const rest = matrix.slice();
    zgemm('N', 'N', rows, n, count, -1, left, rows, right.subarray(2 * first), n, 1, rest, rows);
    return norm(rows, n, rest) / norm(rows, n, matrix);
  }

  function departureFromUnitary(order: number, matrix: Float64Array) {
    const rest = complexZeros(order * order);
    zlaset('All', order, order, 0, 1, rest, order);
    zgemm('C', 'N', order, order, order, -1, matrix, order, matrix, order, 1, rest, order);
    return norm(order, order, rest);
  }

  return {
    '|A - U C R Q^H| / |A|': misfit(n, a, u, alpha, 0, n),
    '|B - V S R Q^H| / |B|': misfit(p, b, v, beta, k, l),
    '|I - U^H U|': departureFromUnitary(n, u),
    '|I - V^H V|': departureFromUnitary(p, v),
    '|I - Q^H Q|': departureFromUnitary(n, q),
  };
}
