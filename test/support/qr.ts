/**
 * Runs and checks the orthogonal factorizations and the routines that form or apply their Q.
 *
 * LQ is QR of the adjoint, and QL and RQ are those with rows, columns and reflectors in reverse order, down to the way in which
 * the reflectors are stored. So one check serves all four: `flip` takes a family's matrices to QR's form and back.
 */
import assert from 'node:assert/strict';
import {
  abs,
  adjoint,
  adjointTimes,
  block,
  conj,
  get,
  norm1,
  scale,
  subtract,
  tabulate,
  unitScale,
  upperTriangle,
} from './matrix';
import { realOf } from './precisions';
import { randomMatrix } from './random';
import { errorRatio, expectRatio, orthogonalityRatio, residualRatio } from './ratios';
import { allocate, nanArray, store } from './storage';

/** Netlib's threshold for the orthogonal factorizations. */
export const THRESHOLD = 30;

/** Checks that two matrices agree to rounding, relative to `norm`. */
export function expectAgreement(precision, what, actual, expected, norm = norm1(expected)) {
  const size = Math.max(expected.rows, expected.cols, 4);
  expectRatio(what, errorRatio(norm1(subtract(actual, expected)), norm, size, precision.eps), THRESHOLD);
}

const same = (a) => a;
const reversed = (a) => ({ ...a, re: a.re.toReversed(), im: a.im.toReversed() });

// The routines that factor, form and apply, with the blocked one first.
export const QR = {
  factor: ['geqrf', 'geqr2', 'geqrfp', 'geqr2p'],
  form: ['orgqr', 'org2r'],
  apply: ['ormqr', 'orm2r'],
  flip: same,
  flipTau: same,
};
export const QL = {
  factor: ['geqlf', 'geql2'],
  form: ['orgql', 'org2l'],
  apply: ['ormql', 'orm2l'],
  flip: reversed,
  flipTau: reversed,
};
export const LQ = {
  factor: ['gelqf', 'gelq2'],
  form: ['orglq', 'orgl2'],
  apply: ['ormlq', 'orml2'],
  flip: adjoint,
  flipTau: same,
};
export const RQ = {
  factor: ['gerqf', 'gerq2'],
  form: ['orgrq', 'orgr2'],
  apply: ['ormrq', 'ormr2'],
  flip: (a) => reversed(adjoint(a)),
  flipTau: reversed,
};

const WITHOUT_LWORK = /2|geqpf/;
const hasColumns = (family) => family === QR || family === QL;

/** Calls a routine with the least workspace that its contract allows. */
function call(precision, name, args, workSize, rwork = []) {
  const lwork = Math.max(1, workSize);
  const work = nanArray(precision, lwork);
  const workspace = WITHOUT_LWORK.test(name) ? [work] : [work, lwork];
  assert.equal(precision.routines[name](...args, ...workspace, ...rwork), 0, `INFO of ${name}`);
}

/** Factors A. Returns the overwritten array, `packed`, and `tau`, both in QR's form. */
export function runFactor(precision, family, name, a, padding = 0) {
  const { rows: m, cols: n } = a;
  const stored = store(precision, a, padding);
  const tau = allocate(precision, Math.min(m, n));
  call(precision, name, [m, n, stored.data, stored.ld, tau.data], hasColumns(family) ? n : m);
  return { family, packed: family.flip(stored.read()), tau: family.flipTau(tau.read()) };
}

/** Factors A with 'geqp3' or 'geqpf'. The nonzero entries of `fixed` mark the leading columns. */
export function runPivoted(precision, name, a, fixed, padding = 0) {
  const { rows: m, cols: n } = a;
  const stored = store(precision, a, padding);
  const tau = allocate(precision, Math.min(m, n));
  const jpvt = Int32Array.from(fixed);
  const rwork = precision.complex ? [nanArray(realOf(precision), 2 * n)] : [];
  const workSize = (precision.complex ? n : 3 * n) + (name === 'geqp3' ? 1 : 0);
  call(precision, name, [m, n, stored.data, stored.ld, jpvt, tau.data], workSize, rwork);
  return { family: QR, packed: stored.read(), tau: tau.read(), jpvt };
}

/** The first k reflectors in an array of `cols` columns (in QR's form), with NaN wherever they are not. */
function storeReflectors(precision, { family, packed, tau }, k, cols, padding) {
  const unused = { re: NaN, im: NaN };
  const reflectors = tabulate(packed.rows, cols, (i, j) => (j < k && i > j ? get(packed, i, j) : unused));
  return [store(precision, family.flip(reflectors), padding), store(precision, family.flipTau(block(tau, 0, 0, k, 1)))];
}

/** The Q of the first k reflectors, or `count` of its columns (QR) or rows (LQ, RQ). */
export function runForm(precision, name, factorization, { k, count, padding = 0 } = {}) {
  k ??= factorization.tau.rows;
  count ??= factorization.packed.rows;
  const [q, tau] = storeReflectors(precision, factorization, k, count, padding);
  call(precision, name, [q.rows, q.cols, k, q.data, q.ld, tau.data], count);
  tau.expectUnchanged();
  return q.read();
}

/** The moduli on the triangular factor's diagonal, from top to bottom. */
export function diagonalModuli({ family, packed, tau }) {
  return family.flipTau(tabulate(tau.rows, 1, (i) => abs(get(packed, i, i)))).re;
}

/** Checks that the square Q is unitary and takes A to the triangular factor, whose diagonal is real. */
export function checkFactorization(precision, a, { family, packed, tau }, q) {
  const expected = family.flip(upperTriangle(packed));
  const sides = hasColumns(family) ? { left: q } : { right: adjoint(q) };
  expectRatio('the residual of A', residualRatio({ ...sides, a, expected }, q.rows, precision.eps), THRESHOLD);
  expectRatio('I - Q^H Q', orthogonalityRatio(family.flip(q), precision.eps), THRESHOLD);
  for (let i = 0; i < tau.rows; i++) assert(get(packed, i, i).im === 0, `the diagonal is not real at ${i}`);
}

/** Checks a result of `runForm` against the definition Q = H(1) ... H(k), H = I - tau v v^H, on a random vector. */
export function checkFormed(precision, random, { family, packed, tau }, k, formed) {
  const q = family.flip(formed);
  const x = randomMatrix(precision, random, q.rows, 1);
  let y = x;
  for (let j = 0; j < k; j++) {
    const v = tabulate(q.rows, 1, (i) => (i < j ? 0 : i === j ? 1 : get(packed, i, j)));
    y = subtract(y, scale(v, get(scale(adjointTimes(v, y), conj(get(tau, j, 0))), 0, 0)));
  }
  const ratio = residualRatio({ left: q, a: x, expected: block(y, 0, 0, q.cols, 1) }, q.rows, precision.eps);
  expectRatio('Q against its reflectors', ratio, THRESHOLD);
  expectRatio('I - Q^H Q', orthogonalityRatio(q, precision.eps), THRESHOLD);
}

/**
 * Applies the first k reflectors to a C of `count` columns (side L) or rows (R), and compares with their Q. C is random
 * unless it is given.
 */
export function checkApply(precision, random, name, factorization, q, { k, side, transposed, count, padding, c }) {
  const left = /^l/i.test(side);
  c ??= left ? randomMatrix(precision, random, q.rows, count) : randomMatrix(precision, random, count, q.rows);
  const [reflectors, tau] = storeReflectors(precision, factorization, k, k, padding?.[0]);
  const stored = store(precision, c, padding?.[1]);
  const trans = transposed ? precision.adjoint : 'N';
  const arrays = [reflectors.data, reflectors.ld, tau.data, stored.data, stored.ld];
  call(precision, name, [side, trans, c.rows, c.cols, k, ...arrays], count);
  reflectors.expectUnchanged();
  tau.expectUnchanged();

  const sides = left ? { left: transposed ? q : adjoint(q) } : { right: transposed ? adjoint(q) : q };
  const ratio = residualRatio({ ...sides, a: c, expected: stored.read() }, q.rows, precision.eps);
  expectRatio(`${name}('${side}', '${trans}') with k = ${k}`, ratio, THRESHOLD);
}

/** Checks that each free pivot had the largest remaining norm, as far as downdated norms can tell. */
function checkPivotChoice(precision, { packed, tau }, firstFree) {
  const r = upperTriangle(packed);
  const scaled = scale(r, unitScale(r));
  for (let j = firstFree + 1; j < r.cols; j++) {
    let sumOfSquares = 0;
    for (let i = Math.min(j, tau.rows - 1); i >= firstFree; i--) {
      sumOfSquares += abs(get(scaled, i, j)) ** 2;
      const pivot = abs(get(scaled, i, i));
      // A downdated norm is trusted until half its digits are lost.
      const slack = THRESHOLD * (Math.sqrt(precision.eps) * pivot + r.rows * precision.eps);
      if (!(Math.sqrt(sumOfSquares) <= pivot + slack)) assert.fail(`column ${j} was a larger pivot at step ${i}`);
    }
  }
}

/** Checks a result of `runPivoted` and its square Q: the permutation, the choice of pivots, and A P = Q R. */
export function checkPivoted(precision, a, fixed, factorization, q) {
  const { jpvt } = factorization;
  const columns = Array.from(fixed, (_, j) => j + 1);
  const leading = columns.filter((column) => fixed[column - 1] !== 0);
  assert.deepEqual([...jpvt.toSorted()], columns, `JPVT = ${jpvt} is not a permutation`);
  assert.deepEqual([...jpvt.subarray(0, leading.length)], leading, `JPVT = ${jpvt} must start with ${leading}`);
  const permuted = tabulate(a.rows, a.cols, (i, j) => get(a, i, jpvt[j] - 1));
  checkFactorization(precision, permuted, factorization, q);
  checkPivotChoice(precision, factorization, leading.length);
}
