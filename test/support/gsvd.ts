/** Runs the GSVD drivers and checks their results against the contract. */
import assert from 'node:assert/strict';
import { adjoint, adjointTimes, get, multiply, normFrobenius, scale, subtract, tabulate, unitScale } from './matrix';
import { realOf } from './precisions';
import { errorRatio, expectRatio, orthogonalityRatio, residualRatio } from './ratios';
import { allocate, nanArray, store } from './storage';

/** Netlib's threshold for the GSVD. */
export const THRESHOLD = 20;

/**
 * Calls `driver`, 'ggsvd3' or 'ggsvd', on the matrices A and B. `jobs` holds JOBU, JOBV and JOBQ, and `padding` the
 * extra rows of A, B, U, V and Q. Returns every output; a factor that was not asked for is undefined.
 */
export function runGsvd(precision, driver, a, b, { jobs = 'UVQ', padding = [0, 0, 0, 0, 0] } = {}) {
  const [m, p, n] = [a.rows, b.rows, a.cols];
  const real = realOf(precision);
  const inputs = [store(precision, a, padding[0]), store(precision, b, padding[1])];
  const factors = [m, p, n].map((order, i) =>
    /^n/i.test(jobs[i]) ? undefined : allocate(precision, order, order, padding[2 + i]),
  );
  const [k, l, iwork] = [1, 1, n].map((length) => new Int32Array(length).fill(-1));
  const [alpha, beta] = [nanArray(real, n), nanArray(real, n)];
  const rwork = precision.complex ? [nanArray(real, 2 * n)] : [];

  const pass = (matrices) => matrices.flatMap((x) => (x ? [x.data, x.ld] : [null, 1]));
  const problem = [...jobs, m, n, p, k, l, ...pass(inputs), alpha, beta, ...pass(factors)];
  const call = (...work) =>
    assert.equal(precision.routines[driver](...problem, ...work, ...rwork, iwork), 0, `INFO of ${driver}`);
  if (driver === 'ggsvd') {
    call(nanArray(precision, Math.max(3 * n, m, p) + n));
  } else {
    const size = nanArray(precision, 1);
    call(size, -1);
    call(nanArray(precision, size[0]), size[0]);
  }

  const [u, v, q] = factors.map((factor) => factor?.read());
  return { k: k[0], l: l[0], alpha, beta, iwork, u, v, q, a: inputs[0].read(), b: inputs[1].read() };
}

/** ALPHA(1:K+L) descending and BETA(1:K+L) ascending: the values in an order that is unique. */
export function sortedValues({ k, l, alpha, beta }) {
  const sorted = (values) => values.slice(0, k + l).sort();
  return { alpha: sorted(alpha).reverse(), beta: sorted(beta) };
}

/** The (K+L) x N matrix (0 R). Its first M rows are in A, and any others in B. */
export function triangularFactor({ k, l, a, b }) {
  const nullity = a.cols - k - l;
  return tabulate(k + l, a.cols, (i, j) => (j < nullity + i ? 0 : i < a.rows ? get(a, i, j) : get(b, i - k, j)));
}

export function checkValues(precision, { k, l, alpha, beta, a }) {
  for (let i = 0; i < a.cols; i++) {
    const pair = `(alpha, beta)[${i}] = (${alpha[i]}, ${beta[i]}) with k = ${k}, l = ${l}`;
    if (i < k) assert(alpha[i] === 1 && beta[i] === 0, pair);
    else if (i >= k + l) assert(alpha[i] === 0 && beta[i] === 0, pair);
    else if (i >= a.rows) assert(alpha[i] === 0 && beta[i] === 1, pair);
    else {
      assert(alpha[i] >= 0 && beta[i] >= 0, pair);
      expectRatio(pair, Math.abs(Math.hypot(alpha[i], beta[i]) - 1) / precision.ulp, THRESHOLD);
    }
  }
}

function checkSorting({ k, l, alpha, iwork, a }) {
  const sorted = Array.from(alpha);
  const end = Math.min(a.rows, k + l);
  for (let i = k; i < end; i++) {
    const j = iwork[i] - 1;
    assert(j >= k && j < end, `iwork[${i}] = ${iwork[i]} is outside ${k + 1}..${end}`);
    [sorted[i], sorted[j]] = [sorted[j], sorted[i]];
  }
  for (let i = k + 1; i < end; i++) assert(sorted[i - 1] >= sorted[i], `IWORK does not sort ALPHA at ${i}`);
}

function checkTriangle(r) {
  assert(r.re.every(Number.isFinite) && r.im.every(Number.isFinite), 'R is not finite');
  for (let i = 0; i < r.rows; i++) {
    const { re, im } = get(r, i, r.cols - r.rows + i);
    assert(re !== 0 || im !== 0, `R is singular at ${i}`);
  }
}

/** How well left^H X right = expected holds. Without a factor, it tests what does not depend on that factor. */
function equationRatio(left, x, right, expected, ulp) {
  const size = Math.max(x.rows, x.cols);
  if (left && right) return residualRatio({ left, a: x, right, expected }, size, ulp);

  const [y, target] = [x, expected].map((matrix) => scale(matrix, unitScale(x)));
  const norm = normFrobenius(y);
  if (!left && !right) return errorRatio(Math.abs(norm - normFrobenius(target)), norm, size, ulp);

  const [actual, wanted] = right ? [multiply(y, right), target] : [adjointTimes(y, left), adjoint(target)];
  const gramError = subtract(adjointTimes(actual, actual), adjointTimes(wanted, wanted));
  return errorRatio(normFrobenius(gramError), 2 * norm ** 2, size, ulp);
}

/** D1 (0 R) and D2 (0 R). */
export function reducedPair(result) {
  const { k, l, alpha, beta, a, b } = result;
  const r = triangularFactor(result);
  const d1 = tabulate(a.rows, k + l, (i, j) => (j === i ? alpha[j] : 0));
  const d2 = tabulate(b.rows, k + l, (i, j) => (j === k + i ? beta[j] : 0));
  return { a: multiply(d1, r), b: multiply(d2, r) };
}

/** Checks a result of `runGsvd`: U^H A Q = D1 (0 R) and V^H B Q = D2 (0 R), each relative to its own matrix. */
export function checkGsvd(precision, a, b, result) {
  const { k, l, u, v, q } = result;
  const [m, p, n] = [a.rows, b.rows, a.cols];
  assert(k >= 0 && k <= m && l >= 0 && l <= p && k + l <= n, `k = ${k} and l = ${l} do not fit the shapes`);
  checkValues(precision, result);
  checkSorting(result);

  checkTriangle(triangularFactor(result));
  const reduced = reducedPair(result);
  expectRatio('U^H A Q - D1 R', equationRatio(u, a, q, reduced.a, precision.ulp), THRESHOLD);
  expectRatio('V^H B Q - D2 R', equationRatio(v, b, q, reduced.b, precision.ulp), THRESHOLD);
  for (const [name, factor] of Object.entries({ U: u, V: v, Q: q })) {
    if (factor) expectRatio(`I - ${name}^H ${name}`, orthogonalityRatio(factor, precision.ulp), THRESHOLD);
  }
}

/** The finite generalized singular values, descending. */
export const sigmaOf = ({ k, l, alpha, beta }) =>
  Array.from({ length: l }, (_, i) => alpha[k + i] / beta[k + i]).sort((x, y) => y - x);
