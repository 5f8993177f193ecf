/** Symmetric and Hermitian test systems, and one way to call all their drivers. */
import { conj, get, multiply, norm1, scale, subtract, tabulate, unitScale } from '../support/matrix';
import { isInPart } from '../support/places';
import { errorRatio, expectRatio } from '../support/ratios';
import { store } from '../support/storage';

export const kindsOf = (precision) => (precision.complex ? ['sy', 'he'] : ['sy']);

/** The whole matrix of which `a` has one triangle. */
export function completed(kind, uplo, a) {
  const image = (x) => (kind === 'he' ? conj(x) : x);
  return tabulate(a.rows, a.cols, (i, j) =>
    i === j && kind === 'he' ? get(a, i, i).re : isInPart(uplo, i, j) ? get(a, i, j) : image(get(a, j, i)),
  );
}

/** With NaN in the other triangle. */
export const storeTriangle = (precision, uplo, a, padding = 0) =>
  store(
    precision,
    tabulate(a.rows, a.cols, (i, j) => (isInPart(uplo, i, j) ? get(a, i, j) : NaN)),
    padding,
  );

export const DRIVERS = ['sv', 'sv_rook', 'sv_rk', 'sv_aa', 'sv_aa_2stage'];

export function solve(precision, kind, driver, uplo, a, b, band = 2) {
  const n = a.rows;
  const [factors, x] = [storeTriangle(precision, uplo, a, 1), store(precision, b, 2)];
  const elements = (length) => new precision.Array(precision.width * length);
  const [ipiv, e, ltb] = [new Int32Array(n), elements(n), (3 * band + 1) * n + 1];
  const outputs = { sv_rk: [e, ipiv], sv_aa_2stage: [elements(ltb), ltb, ipiv, new Int32Array(n)] }[driver] ?? [ipiv];
  const routine = precision.routines[kind + driver];
  const info = routine(uplo, n, b.cols, factors.data, factors.ld, ...outputs, x.data, x.ld, elements(1), 3 * n + 1);
  factors.expectUnchanged((i, j) => i >= n || !isInPart(uplo, i, j));
  return { info, x: x.read(), factors, ipiv, e };
}

export function expectSolution(what, precision, a, x, b) {
  const [scaled, sides] = [a, b].map((matrix) => scale(matrix, unitScale(a)));
  const error = norm1(subtract(multiply(scaled, x), sides));
  expectRatio(what, errorRatio(error, norm1(scaled) * norm1(x), a.rows, precision.eps), 10);
}
