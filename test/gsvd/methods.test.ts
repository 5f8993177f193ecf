/** The methods behind ggsvd3, their accuracy on graded pairs, and the choice between them. */
import { describe, expect, test } from 'vitest';
import { hardCase } from '../hard-cases/load';
import { exactGeneralizedValues } from '../support/exact-svd';
import { checkGsvd, runGsvd, sigmaOf, THRESHOLD } from '../support/gsvd';
import {
  adjoint,
  block,
  diagonal,
  get,
  multiply,
  norm1,
  normFrobenius,
  rounded,
  scale,
  tabulate,
  unitScale,
  zeros,
} from '../support/matrix';
import { d, describeEachPrecision, precisions, realOf, z } from '../support/precisions';
import { matrixOfRank, matrixWithSpectrum, randomMatrix, randomOrthonormal, seededRandom } from '../support/random';
import { errorRatio, expectRatio } from '../support/ratios';
import { nanArray, store } from '../support/storage';

/** Large enough for the CS decomposition. */
const N = 12;
const JOBS = ['UVQ', 'UVN', 'UNQ', 'NVQ', 'UNN', 'NVN', 'NNQ', 'NNN'];

const list = (length, entry) => Array.from({ length }, (_, i) => entry(i));

function solve(precision, pair, jobs = 'UVQ') {
  const [a, b] = pair.map((x) => rounded(precision, x));
  const result = runGsvd(precision, 'ggsvd3', a, b, { jobs });
  checkGsvd(precision, a, b, result);
  return result;
}

/** The values from ggsvp3 and tgsja, with the driver's tolerances. */
function solveByJacobi(precision, pair) {
  const [m, p, n] = [pair[0].rows, pair[1].rows, pair[0].cols];
  const inputs = pair.map((x) => rounded(precision, x));
  const tolerances = inputs.map((x) => Math.max(x.rows, n) * norm1(x) * precision.ulp);
  const arrays = inputs.map((x) => store(precision, x)).flatMap((x) => [x.data, x.ld]);
  const [k, l, cycles, iwork] = [1, 1, 1, n].map((length) => new Int32Array(length));
  const [alpha, beta, rwork] = [n, n, 2 * n].map((length) => nanArray(realOf(precision), length));
  const [tau, work] = [n, 2 * n].map((length) => nanArray(precision, length));
  const factors = [null, 1, null, 1, null, 1];
  const scratch = [iwork, ...(precision.complex ? [rwork] : []), tau, work, 2 * n];
  precision.routines.ggsvp3(...'NNN', m, p, n, ...arrays, ...tolerances, k, l, ...factors, ...scratch);
  const rest = [...arrays, ...tolerances, alpha, beta, ...factors, work, cycles];
  const info = precision.routines.tgsja(...'NNN', m, p, n, k[0], l[0], ...rest);
  return { info, k: k[0], l: l[0], alpha, beta };
}

/** The driver's Jacobi iteration is tgsja's, so it leaves the same values in the same order. */
function methodOf(precision, pair, result) {
  const jacobi = solveByJacobi(precision, pair);
  const agrees = (name) => result[name].every((x, i) => Math.abs(x - jacobi[name][i]) <= 4 * precision.ulp * x);
  return agrees('alpha') && agrees('beta') ? 'Jacobi' : 'CS';
}

const scaleRows = (x, size) =>
  multiply(
    diagonal(
      x.rows,
      x.rows,
      list(x.rows, (i) => size(i / (x.rows - 1))),
    ),
    x,
  );
const scaleColumns = (x, size) =>
  multiply(
    x,
    diagonal(
      x.cols,
      x.cols,
      list(x.cols, (j) => size(j / (x.cols - 1))),
    ),
  );

const difference = (n) => tabulate(n - 1, n, (i, j) => Number(j === i) - Number(j === i + 1));

/** The models of textbook regularization problems in n unknowns. All are graded. */
function models(n) {
  const gaussian = (x) => Math.exp(-(x ** 2) / 2);
  const heat = (t) => (t > 0 ? Math.exp(-1 / (4 * t)) / t ** 1.5 : 0);
  return {
    'a full convolution': tabulate(n + 8, n, (i, j) => (Math.abs(i - j - 4) > 4 ? 0 : gaussian(i - j - 4))),
    'the inverse heat equation': tabulate(n, n, (i, j) => heat((i - j + 0.5) / n)),
    'a blur with weighted rows': tabulate(n, n, (i, j) => gaussian(i - j) * 1e-4 ** (i / n)),
  };
}

function pairWithAngles(precision, random, angles) {
  const n = angles.length;
  const x = randomOrthonormal(precision, random, n);
  return [Math.cos, Math.sin].map((f) =>
    multiply(randomOrthonormal(precision, random, n), diagonal(n, n, angles.map(f)), x),
  );
}

describeEachPrecision('the GSVD by the CS decomposition', (precision) => {
  const { ulp, safeMin, safeMax } = precision;
  const dense = (random, rows = N, cols = N) => randomMatrix(precision, random, rows, cols);
  const illConditioned = (random) =>
    matrixWithSpectrum(
      precision,
      random,
      N,
      N,
      list(N, (i) => ulp ** ((0.6 * i) / N)),
    );
  const clustered = (centres, width) => (random) =>
    pairWithAngles(
      precision,
      random,
      list(N, (i) => centres[i % centres.length] + width * (2 + random())),
    );
  const blur = tabulate(N, N, (i, j) => Math.exp(-(((i - j) / 3) ** 2)));

  const ordinary = {
    'random elements': (random) => [dense(random, N + 3), dense(random, N + 1)],
    'm - k < l': (random) => [dense(random, 7), dense(random, N - 2)],
    'A of rank 2': (random) => [matrixOfRank(precision, random, N, N, 2), dense(random)],
    'a shared null space': (random) => {
      const x = dense(random, N, N + 4);
      return [multiply(dense(random), x), multiply(dense(random), x)];
    },
    'ill-conditioned matrices': (random) => [illConditioned(random), illConditioned(random)],
    'equally scaled columns': (random) =>
      [illConditioned(random), dense(random)].map((x) => scaleColumns(x, (t) => 1e-3 ** t)),
    'a blur and a difference operator': () => [blur, difference(N)],
    'graded columns of B': (random) => [dense(random), scaleColumns(dense(random), (t) => (t < 0.5 ? 1 : 1e-4))],
    'graded rows and m < l': (random) => [scaleRows(dense(random, 7), (t) => 1e-6 ** t), dense(random)],
    'zero columns in a graded A': (random) => [
      scaleColumns(dense(random), (t) => (t < 0.2 ? 0 : 1e-6 ** t)),
      dense(random),
    ],
    'columns of A down to underflow': (random) => [
      scaleColumns(dense(random), (t) => (ulp * safeMin) ** t),
      dense(random),
    ],
  };
  const awkward = {
    'angles near 0': clustered([0], 100 * ulp),
    'angles around pi/4': clustered([Math.PI / 4 - 20 * ulp], 10 * ulp),
    'angles near pi/2': clustered([Math.PI / 2], 10 * ulp),
    'several clusters': clustered([0, 1 / 128, Math.PI / 4, Math.PI / 2], 100 * ulp),
    'A = B': (random) => Array(2).fill(dense(random)),
    'A = 0': (random) => [zeros(N, N), dense(random)],
    'a huge gap between the norms': (random) => [0.4, -0.4].map((power) => scale(dense(random), safeMax ** power)),
    'huge elements': (random) => list(2, () => scale(dense(random), safeMax / 64)),
    'tiny elements': (random) => list(2, () => scale(dense(random), 64 / safeMax)),
  };

  test.each(Object.entries({ ...ordinary, ...awkward }))('decomposes a pair with %s, for every job', (_, make) => {
    const random = seededRandom(1);
    for (const jobs of JOBS) expect(solve(precision, make(random), jobs).l).toBeGreaterThan(8);
  });

  test.each(Object.entries(ordinary))('is the choice for a pair with %s', (_, make) => {
    const pair = make(seededRandom(2));
    expect(methodOf(precision, pair, solve(precision, pair))).toBe('CS');
  });

  test.each(Object.entries(models(70)))('is the choice for %s and a difference operator', (_, model) => {
    const pair = [model, difference(model.cols)];
    expect(methodOf(precision, pair, solve(precision, pair))).toBe('CS');
  });

  test('gives way to the Jacobi method on a graded pair that is ill-conditioned when stacked, for every job', () => {
    const random = seededRandom(3);
    const spectrum = list(N, (i) => (i < N / 2 ? 1 : 1000 * ulp));
    const shared = matrixWithSpectrum(precision, random, N, N, spectrum);
    const pair = [scaleRows(dense(random), (t) => (t < 1 ? 1 : 1e-4)), dense(random)].map((x) => multiply(x, shared));
    for (const jobs of JOBS) expect(methodOf(precision, pair, solve(precision, pair, jobs))).toBe('Jacobi');
  });

  const beyondSingle = realOf(precision) === d ? ['both-huge', 'both-tiny'] : [];
  const cases = [...beyondSingle, 'norm-gap', 'rank1-stall', '1x2-stall', 'shared-null', 'residual'];
  test.each(cases)('solves the hard case %s inside a larger pair', (id) => {
    const { a, b, expected } = hardCase(`gsvd-${id}`);
    const random = seededRandom(4);
    const angles = list(N, (i) => 0.3 + i / N);
    const pair = pairWithAngles(precision, random, angles).map((filler, i) => {
      const x = [a, b][i];
      // Smaller than the case, so that it does not raise the norm on which the rank depends.
      return directSum(x, scale(filler, 1 / 8 / unitScale(x)));
    });
    const result = solve(precision, pair);
    if (id === 'residual' && realOf(precision) !== d) {
      // The least singular value of B, 9e-6, is under the rank tolerance of this order.
      expect({ k: result.k, l: result.l }).toEqual({ k: 0, l: expected.l + N - 1 });
    } else if (expected) {
      expect({ k: result.k, l: result.l }).toEqual({ k: expected.k, l: expected.l + N });
      const added = angles.map((angle) => unitScale(b) / unitScale(a) / Math.tan(angle));
      const sigma = [...expected.sigma, ...added].sort((x, y) => y - x);
      sigmaOf(result).forEach((value, i) => {
        expectRatio(`${value} for ${sigma[i]}`, errorRatio(Math.abs(value - sigma[i]), sigma[0], N, ulp), THRESHOLD);
      });
    }

    // Unitary factors hide the blocks, and any grading with them.
    const right = randomOrthonormal(precision, random, a.cols + N);
    const mixed = pair.map((x) => multiply(randomOrthonormal(precision, random, x.rows), x, right));
    expect(methodOf(precision, mixed, solve(precision, mixed))).toBe('CS');
  });
});

function directSum(x, y) {
  return tabulate(x.rows + y.rows, x.cols + y.cols, (i, j) => {
    if (i < x.rows) return j < x.cols ? get(x, i, j) : 0;
    return j < x.cols ? 0 : get(y, i - x.rows, j - x.cols);
  });
}

describe.each(precisions)('$prefix: the values of a graded pair are within two digits of tgsja', (precision) => {
  const [rows, columns] = [scaleRows, scaleColumns];
  const reversedColumns = (x, size) => scaleColumns(x, (t) => size(1 - t));
  const both = (x, size) =>
    rows(
      columns(x, (t) => Math.sqrt(size(t))),
      (t) => Math.sqrt(size(t)),
    );
  const none = (x) => x;
  // Steeper grading than this makes B lose rank.
  const spreads = realOf(precision) === d ? [1e2, 1e3, 6e4, 1e12] : [1e2, 1e3, 1e4];

  /** Returns the largest relative error of tgsja. A wide B needs a tall A, and any infinite values are left out. */
  function expectSmallLoss(title, given) {
    const [a, b] = given.map((x) => rounded(precision, x));
    const exact =
      b.rows < b.cols
        ? exactGeneralizedValues(b, a)
            .map((x) => 1 / x)
            .reverse()
        : exactGeneralizedValues(a, b);
    const [ofDriver, ofJacobi] = [solve, solveByJacobi].map((method) => {
      const sigma = sigmaOf(method(precision, [a, b]));
      expect(sigma).toHaveLength(Math.min(b.rows, b.cols));
      return Math.max(precision.ulp, ...exact.map((value, i) => Math.abs(sigma[i] / value - 1)));
    });
    expectRatio(`the loss ${title}`, ofDriver / ofJacobi, 100);
    return ofJacobi;
  }

  test.each([
    ['rows of A', rows, none],
    ['rows of B', none, rows],
    ['columns of A', columns, none],
    ['columns of B', none, columns],
    ['rows and columns of A', both, none],
    ['rows and columns of B', none, both],
    ['rows of both', rows, rows],
    ['columns of both, equally', columns, columns],
    ['columns of both, oppositely', reversedColumns, columns],
  ])('%s', (_, ...gradings) => {
    const random = seededRandom(5);
    const n = 10;
    const wellConditioned = (m) =>
      matrixWithSpectrum(
        precision,
        random,
        m,
        n,
        list(m, () => 1.5 + random() / 2),
      );
    for (const spread of spreads) {
      for (const size of [(t) => spread ** -t, (t) => (t < 0.5 ? 1 : 1 / spread)]) {
        const pair = [n - 2, n].map((m, i) => gradings[i](wellConditioned(m), size));
        const ofJacobi = expectSmallLoss(`at a spread of ${spread}`, pair);
        // Bounds what grading can cost, which also shows that the exact values are the right ones.
        expectRatio('the error of tgsja', errorRatio(ofJacobi, spread, n, precision.ulp), THRESHOLD);
      }
    }
  });

  const steep = realOf(precision) === d ? 1e-11 : 1e-4;
  const step = (t) => (t < 0.5 ? 1 : steep);
  const unitary = (random) => randomOrthonormal(precision, random, N);
  const sparse = (random) => {
    const x = randomMatrix(precision, random, N, N);
    return tabulate(N, N, (i, j) => (i === j ? 2 + random() : random() > 0.7 ? get(x, i, j) : 0));
  };
  const sums = (m) => tabulate(m, N, (i, j) => Number(i >= j));
  // In single precision tgsja finds no digit of their least values.
  const textbook = realOf(precision) === d ? Object.entries(models(N)) : [];

  test.each([
    // Bidiagonal reduction alone loses the lower cluster.
    ['two clusters, from rows of A', 1, (random) => [rows(unitary(random), step), unitary(random)]],
    ['two clusters, from columns of B', 1, (random) => [unitary(random), columns(unitary(random), step)]],
    // Sorting the rows beforehand is not enough for these.
    ['sparse matrices with graded rows', 8, (random) => list(2, () => rows(sparse(random), step))],
    // No value is small, yet the CS decomposition loses digits.
    ['running sums with growing rows', 1, () => [N + 5, N + 3].map((m) => rows(sums(m), (t) => steep ** (1 - t)))],
    ...textbook.map(([name, model]) => [name, 1, () => [model, difference(model.cols)]]),
  ])('%s', (_, count, make) => {
    const random = seededRandom(7);
    for (let i = 0; i < count; i++) expect(expectSmallLoss(`of pair ${i}`, make(random))).toBeLessThan(0.1);
  });

  test('zero columns of A do not displace its small values', () => {
    const random = seededRandom(8);
    const a = columns(unitary(random), (t) => (t < 0.1 ? 0 : precision.ulp ** (2 * t)));
    const pair = [a, unitary(random)].map((x) => rounded(precision, x));
    // With a unitary B, the values are the norms of A's orthogonal columns.
    const exact = list(N, (j) => normFrobenius(block(a, 0, j, N, 1))).sort((x, y) => y - x);
    sigmaOf(solve(precision, pair)).forEach((value, i) => {
      expect(Math.abs(value - exact[i])).toBeLessThanOrEqual(THRESHOLD * precision.ulp * exact[i]);
    });
  });
});

describe('where the Jacobi iteration stalls, the CS decomposition takes over', () => {
  /** Some sines lie at the rank tolerance, and A and B share a null vector up to rounding. */
  function stallingPair(random, order) {
    const centres = [0, 1 / 128, Math.PI / 4, Math.PI / 2];
    const angles = list(order, () => centres[Math.floor(2 + 2 * random())] + 200 * z.ulp * random());
    const wide = adjoint(randomOrthonormal(z, random, order + 1, order));
    return pairWithAngles(z, random, angles).map((x) => multiply(x, wide));
  }

  const withTinyRow = (x) => tabulate(x.rows + 1, x.cols, (i, j) => (i < x.rows ? get(x, i, j) : 1e-20));

  test.each([
    ['on a small pair', 8, (b) => b],
    ['on a graded pair, after it gave way', 13, withTinyRow],
  ])('%s', (_, order, grade) => {
    const random = seededRandom(6);
    const pairs = list(40, () => stallingPair(random, order)).map(([a, b]) => [a, grade(b)]);
    const stalled = pairs.filter((pair) => solveByJacobi(z, pair).info === 1);
    expect(stalled.length).toBeGreaterThan(0);
    for (const pair of stalled) solve(z, pair);
  });
});
