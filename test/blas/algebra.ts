/** Structured matrices, and the judgement of a sum of products element by element. */
import { adjoint, adjointTimes, add, conj, scale, transpose, zeros } from '../support/matrix';
import { errorRatio, expectRatio } from '../support/ratios';
import { everywhere } from './operand';

/** That of netlib's BLAS testers. */
const THRESHOLD = 16;

export const op = (trans, a) => (trans === 'N' ? a : trans === 'T' ? transpose(a) : adjoint(a));
export const conjugate = (factor) => (typeof factor === 'number' ? factor : conj(factor));

export const band = (below, above) => (i, j) => i - j <= below && j - i <= above;
/** Diagonals below and above the main one in a triangle with k of them. */
export const widths = (uplo, k = Infinity) => (uplo === 'U' ? [0, k] : [k, 0]);
export const triangle = (uplo, k) => band(...widths(uplo, k));

/** A with zeros outside `part`. */
export function restricted(a, part) {
  const result = zeros(a.rows, a.cols);
  for (let j = 0, at = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++, at++) {
      if (!part(i, j)) continue;
      result.re[at] = a.re[at];
      result.im[at] = a.im[at];
    }
  }
  return result;
}

/** A matrix that equals its own op(A) for `mirror` 'T' or 'C', with k diagonals on each side. */
export function selfMirrored(trial, mirror, n, k = n) {
  const a = restricted(trial.matrix(n, n), band(k, k));
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < j; i++) {
      a.re[j + i * n] = a.re[i + j * n];
      a.im[j + i * n] = (mirror === 'C' ? -1 : 1) * a.im[i + j * n];
    }
    if (mirror === 'C') a.im[j + j * n] = 0;
  }
  return a;
}

/** A well-conditioned triangular matrix, and the entries that a routine may read. */
export function triangular(trial, { uplo, diag, k }, n) {
  const part = triangle(uplo, k);
  const a = scale(restricted(trial.matrix(n, n), part), 2 ** -Math.ceil(Math.log2(n + 1) / 2));
  for (let at = 0; at < n * n; at += n + 1) {
    a.re[at] = diag === 'U' ? 1 : trial.precision.round(a.re[at] + trial.pick([-2, 1.5]));
    if (diag === 'U') a.im[at] = 0;
  }
  return { a, reads: diag === 'U' ? (i, j) => i !== j && part(i, j) : part };
}

/** |re| + |im| of each entry. */
function magnitudes(a) {
  const result = zeros(a.rows, a.cols);
  for (let at = 0; at < a.re.length; at++) result.re[at] = Math.abs(a.re[at]) + Math.abs(a.im[at]);
  return result;
}

const magnitude = (x) => (typeof x === 'number' ? Math.abs(x) : Math.abs(x.re) + Math.abs(x.im));

/** The value of `[factor, A]` or `[factor, A, B]`, and the same product of magnitudes, which bounds its rounding. */
function evaluate([factor, a, b]) {
  if (!b) return [scale(a, factor), scale(magnitudes(a), magnitude(factor))];
  const left = adjoint(a);
  const gauge = adjointTimes(magnitudes(left), magnitudes(b));
  return [scale(adjointTimes(left, b), factor), scale(gauge, magnitude(factor))];
}

/** Fails unless each entry of `actual` within `part` is that of the sum of `terms`, up to the rounding of that entry. */
export function expectSum({ ulp }, actual, terms, part = everywhere) {
  const [sum, gauge] = terms.map(evaluate).reduce((x, y) => [add(x[0], y[0]), add(x[1], y[1])]);
  for (let j = 0, at = 0; j < sum.cols; j++) {
    for (let i = 0; i < sum.rows; i++, at++) {
      if (!part(i, j)) continue;
      const error = Math.abs(actual.re[at] - sum.re[at]) + Math.abs(actual.im[at] - sum.im[at]);
      if (error < THRESHOLD * ulp * gauge.re[at]) continue;
      expectRatio(`entry (${i}, ${j})`, errorRatio(error, gauge.re[at], 1, ulp), THRESHOLD);
    }
  }
}

/** Fails unless the diagonal is exactly real. */
export function expectRealDiagonal(a) {
  for (let at = 0; at < a.im.length; at += a.rows + 1) {
    if (a.im[at] !== 0) throw new Error(`a Hermitian diagonal has the imaginary part ${a.im[at]}`);
  }
}
