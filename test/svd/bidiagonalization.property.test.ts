import fc from 'fast-check';
import { test } from 'vitest';
import { dense } from '../support/bidiagonal';
import { adjoint, block, get, scale, tabulate } from '../support/matrix';
import { describeEachPrecision, realOf } from '../support/precisions';
import { anySeed, between, forAll, paddings, portion, share, smallSize } from '../support/property';
import { matrixOfRank, randomMatrix, seededRandom } from '../support/random';
import { expectRatio, orthogonalityRatio, residualRatio } from '../support/ratios';
import { allocate, nanArray, store } from '../support/storage';
import { callWithWork, pass, THRESHOLD } from '../support/svd';

/** Returns B, and for Q and for P the order, the K of orgbr and ormbr, and the reflectors. */
function runGebrd(precision, a, padding) {
  const [m, n, order] = [a.rows, a.cols, Math.min(a.rows, a.cols)];
  const stored = store(precision, a, padding);
  const [d, e] = [order, Math.max(0, order - 1)].map((length) => nanArray(realOf(precision), length));
  const [tauq, taup] = [allocate(precision, order), allocate(precision, order)];
  callWithWork(precision, 'gebrd', [m, n, ...pass(stored), d, e, tauq.data, taup.data]);
  const reduced = stored.read();
  return {
    b: dense({ uplo: m >= n ? 'U' : 'L', d, e }),
    reduced,
    Q: { vect: 'Q', order: m, k: n, reflectors: block(reduced, 0, 0, m, order), tau: tauq.read() },
    P: { vect: 'P', order: n, k: m, reflectors: block(reduced, 0, 0, order, n), tau: taup.read() },
  };
}

/** The first `count` columns of Q or P. */
function runOrgbr(precision, { vect, order, k, reflectors, tau }, count, padding) {
  const [m, n] = vect === 'Q' ? [order, count] : [count, order];
  const entry = (i, j) => (i < reflectors.rows && j < reflectors.cols ? get(reflectors, i, j) : NaN);
  const a = store(precision, tabulate(m, n, entry), padding);
  callWithWork(precision, 'orgbr', [vect, m, n, k, ...pass(a), store(precision, tau).data]);
  return vect === 'Q' ? a.read() : adjoint(a.read());
}

function runOrmbr(precision, { vect, k, reflectors, tau }, side, trans, c, padding) {
  const [a, product] = [store(precision, reflectors, padding[0]), store(precision, c, padding[1])];
  const problem = [vect, side, trans, c.rows, c.cols, k, ...pass(a), store(precision, tau).data, ...pass(product)];
  callWithWork(precision, 'ormbr', problem);
  a.expectUnchanged();
  return product.read();
}

const [large, larger] = [between(66, 80), between(100, 110)];
const SIZES = [
  { title: 'small matrices', runs: 40, shape: fc.tuple(smallSize, smallSize) },
  { title: 'square matrices', runs: 8, shape: smallSize.map((n) => [n, n]) },
  { title: 'a tall matrix of several panels', runs: 1, shape: fc.tuple(larger, large) },
  { title: 'a wide matrix of several panels', runs: 1, shape: fc.tuple(large, larger) },
];

describeEachPrecision('gebrd with orgbr and ormbr', (precision) => {
  const expectProduct = (what, product, size) =>
    expectRatio(what, residualRatio(product, size, precision.ulp), THRESHOLD);

  test.each([-1, 1])('a block whose squares are out of range, in direction %i, is reduced as it is alone', (sign) => {
    const [n, factor] = [5, 2 ** (sign * Math.floor(0.7 * Math.log2(precision.safeMax)))];
    const alone = randomMatrix(precision, seededRandom(1), n, n);
    const scaled = scale(alone, factor);
    const a = tabulate(n + 1, n + 1, (i, j) => (i && j ? get(scaled, i - 1, j - 1) : Number(i === j)));
    const [expected, { b, Q, P }] = [runGebrd(precision, alone, 0), runGebrd(precision, a, 0)];
    expectProduct('B', { a: scale(block(b, 1, 1, n, n), 1 / factor), expected: expected.b }, n);
    for (const side of [Q, P]) {
      const [whole, part] = [runOrgbr(precision, side, n + 1, 0), runOrgbr(precision, expected[side.vect], n, 0)];
      expectProduct(side.vect, { a: block(whole, 1, 1, n, n), expected: part }, n);
    }
  });

  test.each(SIZES)('$title', ({ runs, shape }) => {
    const fields = { seed: anySeed, shape, rank: share, extra: share, count: smallSize, padding: paddings(2) };
    forAll(precision, runs, fields, ({ seed, shape: [m, n], rank, extra, count, padding }) => {
      const random = seededRandom(seed);
      const least = Math.min(m, n);
      const a = matrixOfRank(precision, random, m, n, portion(rank, least));
      const { b, reduced, Q, P } = runGebrd(precision, a, padding[0]);
      const isInBand = (i, j) => i === j || (m >= n ? j - i : i - j) === 1;
      const band = tabulate(m, n, (i, j) => (isInBand(i, j) ? get(reduced, i, j) : 0));
      expectProduct('D and E against A', { a: b, expected: block(band, 0, 0, least, least) }, 1);

      const [left, right] = [Q, P].map((factor) => {
        const { vect, order } = factor;
        const whole = runOrgbr(precision, factor, order, padding[1]);
        expectRatio(`I - ${vect}^H ${vect}`, orthogonalityRatio(whole, precision.ulp), THRESHOLD);
        const part = runOrgbr(precision, factor, least + portion(extra, order - least), padding[1]);
        expectProduct(`part of ${vect}`, { a: block(whole, 0, 0, order, part.cols), expected: part }, order);

        const c = randomMatrix(precision, random, order, count);
        for (const [trans, op] of Object.entries({ N: whole, [precision.adjoint]: adjoint(whole) })) {
          const apply = (side, x) => runOrmbr(precision, factor, side, trans, x, padding);
          expectProduct(`${vect} L ${trans}`, { left: adjoint(op), a: c, expected: apply('L', c) }, order);
          expectProduct(`${vect} R ${trans}`, { a: adjoint(c), right: op, expected: apply('R', adjoint(c)) }, order);
        }
        return whole;
      });
      expectProduct('Q^H A P - B', { left, a, right, expected: band }, Math.max(m, n));
    });
  });
});
