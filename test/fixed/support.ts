import { adjoint, diagonal, fromRows, get, identity, multiply, normFrobenius, subtract } from '../support/matrix';

/** Normal samples, by Box and Muller, from numbers uniform in [-1, 1). */
export const normal = (random) => Math.sqrt(-2 * Math.log((1 - random()) / 2)) * Math.cos(Math.PI * random());

export const rowsOf = (m, n, element) =>
  Array.from({ length: m }, (_, i) => Array.from({ length: n }, (_, j) => element(i, j)));

export const sample = (m, n, isComplex, part) => rowsOf(m, n, () => (isComplex ? { re: part(), im: part() } : part()));

export const toRows = (a, isComplex) => rowsOf(a.rows, a.cols, (i, j) => (isComplex ? get(a, i, j) : get(a, i, j).re));

export const matrixOf = (fixed) => fromRows(fixed.toArray());

export const valuesOf = ({ S }) => (S.cols === 1 ? S.toArray().flat() : S.toArray().flatMap((row, i) => row[i] ?? []));

/** In the Frobenius norm, which is no less than the 2-norm. */
export function errorsOf(a, result) {
  const [u, v] = [result.U, result.V].map(matrixOf);
  const distance = (x, y) => normFrobenius(subtract(x, y));
  return {
    residual: distance(multiply(u, diagonal(u.cols, v.cols, valuesOf(result)), adjoint(v)), a),
    orthogonality: Math.max(...[u, v].map((q) => distance(multiply(adjoint(q), q), identity(q.cols)))),
  };
}
