import assert from 'node:assert/strict';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkValues, reducedPair, runGsvd, THRESHOLD } from '../support/gsvd';
import {
  abs,
  adjoint,
  block,
  diagonal,
  fromRows,
  get,
  identity,
  multiply,
  norm1,
  rounded,
  scale,
  set,
  subtract,
  tabulate,
  zeros,
} from '../support/matrix';
import { describeEachPrecision, realOf } from '../support/precisions';
import { anySeed, between, forAll, paddings, portion, share, smallSize } from '../support/property';
import { matrixOfRank, matrixWithSpectrum, randomMatrix, randomOrthonormal, seededRandom } from '../support/random';
import { expectRatio, orthogonalityRatio, residualRatio } from '../support/ratios';
import { allocate, nanArray, store } from '../support/storage';

const NO_PADDING = [0, 0, 0, 0, 0];
const problem = { seed: anySeed, m: smallSize, p: smallSize, n: smallSize, padding: paddings(5) };

const pass = (matrices) => matrices.flatMap((x) => (x ? [x.data, x.ld] : [null, 1]));
const usualTolerance = (precision, x) => Math.max(x.rows, x.cols) * precision.ulp * norm1(x);
const illegal = (position) => expect.objectContaining({ name: 'LapackError', info: -position });

/** Whether (i, j) lies in the triangles that ggsvp3 leaves in A, of order k + l, or in B, of order l. */
const inTriangle = (order, n) => (i, j) => i < order && j >= n - order + i;

/** The arrays of one call: A and B, and each factor whose job is not 'N', holding `given` or NaN. */
function storeAll(precision, { a, b }, jobs, padding, given = []) {
  const factors = [a.rows, b.rows, a.cols].map((order, i) => {
    if (jobs[i] === 'N') return undefined;
    return given[i] ? store(precision, given[i], padding[2 + i]) : allocate(precision, order, order, padding[2 + i]);
  });
  return [store(precision, a, padding[0]), store(precision, b, padding[1]), ...factors];
}

function readAll(arrays) {
  const [a, b, u, v, q] = arrays.map((array) => array?.read());
  return { a, b, u, v, q };
}

/** Checks that unitary U, V and Q take `pair` to `reduced`. */
function checkEquivalent(precision, pair, reduced, { u, v, q }) {
  for (const [name, left] of Object.entries({ a: u, b: v })) {
    const size = Math.max(left.rows, q.rows);
    const ratio = residualRatio({ left, a: pair[name], right: q, expected: reduced[name] }, size, precision.ulp);
    expectRatio(`the residual of ${name}`, ratio, THRESHOLD);
  }
  for (const x of [u, v, q]) expectRatio('I - X^H X', orthogonalityRatio(x, precision.ulp), THRESHOLD);
}

function preprocess(precision, name, pair, { jobs = 'UVQ', padding = NO_PADDING, tolerances } = {}) {
  const [m, p, n] = [pair.a.rows, pair.b.rows, pair.a.cols];
  tolerances ??= [usualTolerance(precision, pair.a), usualTolerance(precision, pair.b)];
  const arrays = storeAll(precision, pair, jobs, padding);
  const [k, l, iwork] = [1, 1, n].map((length) => new Int32Array(length).fill(-1));
  const rwork = precision.complex ? [nanArray(realOf(precision), 2 * n)] : [];
  const lwork = Math.max(1, 3 * n, m, p);
  const work = [
    iwork,
    ...rwork,
    nanArray(precision, n),
    nanArray(precision, lwork),
    ...(name === 'ggsvp3' ? [lwork] : []),
  ];
  const info = precision.routines[name](
    ...jobs,
    m,
    p,
    n,
    ...pass(arrays.slice(0, 2)),
    ...tolerances,
    k,
    l,
    ...pass(arrays.slice(2)),
    ...work,
  );
  return { info, k: k[0], l: l[0], ...readAll(arrays) };
}

function checkStructure({ info, k, l, a, b }) {
  expect(info).toBe(0);
  const n = a.cols;
  for (const [x, order, regular] of [
    [a, k + l, k],
    [b, l, l],
  ]) {
    for (let i = 0; i < x.rows; i++) {
      for (let j = 0; j < n; j++)
        assert(inTriangle(order, n)(i, j) || abs(get(x, i, j)) === 0, `(${i}, ${j}) is not 0`);
    }
    for (let i = 0; i < regular; i++) assert(abs(get(x, i, n - order + i)) > 0, `a triangle is singular at ${i}`);
  }
}

describeEachPrecision('GSVD preprocessing', (precision) => {
  describe.each(['ggsvp3', 'ggsvp'])('%s', (name) => {
    function reduce(pair, options) {
      const result = preprocess(precision, name, pair, options);
      checkStructure(result);
      checkEquivalent(precision, pair, result, result);
      return result;
    }

    test('leaves the two triangles and exact zeros, whatever the jobs', () => {
      const jobs = fc.tuple(...[...'UVQ'].map((letter) => fc.constantFrom(letter, 'N')));
      forAll(
        precision,
        50,
        { ...problem, jobs, rankA: share, rankB: share },
        ({ seed, m, p, n, rankA, rankB, ...options }) => {
          const random = seededRandom(seed);
          const a = matrixOfRank(precision, random, m, n, portion(rankA, Math.min(m, n)));
          const b = matrixOfRank(precision, random, p, n, portion(rankB, Math.min(p, n)));
          const full = reduce({ a, b }, { padding: options.padding });
          const skipped = [...'uvq'].filter((_, i) => options.jobs[i] === 'N').map((factor) => [factor, undefined]);
          assert.deepEqual(preprocess(precision, name, { a, b }, options), { ...full, ...Object.fromEntries(skipped) });
        },
      );
    });

    test('finds the ranks that the tolerances ask for, and neglects no more', () => {
      const random = seededRandom(2);
      const a = matrixWithSpectrum(precision, random, 7, 9, [1, 1, 1e-3, 1e-3]);
      const b = matrixWithSpectrum(precision, random, 6, 9, [1, 1e-3, 1e-3]);
      for (const [tola, k] of [
        [1e-5, 4],
        [2e-2, 2],
        [2, 0],
      ]) {
        for (const [tolb, l] of [
          [1e-5, 3],
          [2e-2, 1],
          [2, 0],
        ]) {
          const result = preprocess(precision, name, { a, b }, { tolerances: [tola, tolb] });
          checkStructure(result);
          expect(result).toMatchObject({ k, l });
          const { u, v, q } = result;
          expect(norm1(subtract(multiply(adjoint(u), a, q), result.a))).toBeLessThan(3 * tola);
          expect(norm1(subtract(multiply(adjoint(v), b, q), result.b))).toBeLessThan(3 * tolb);
        }
      }
    });

    test('neglects an element that equals its tolerance', () => {
      const pair = { a: diagonal(4, 4, [0, 0, 4, 2]), b: diagonal(4, 4, [1, 0.5]) };
      const ranks = (...tolerances) => preprocess(precision, name, pair, { tolerances });
      expect(ranks(2, 0)).toMatchObject({ k: 1, l: 2 });
      expect(ranks(0, 0.5)).toMatchObject({ k: 2, l: 1 });
    });

    test('works near overflow and underflow', () => {
      const random = seededRandom(3);
      const [a, b] = [randomMatrix(precision, random, 4, 5), randomMatrix(precision, random, 3, 5)];
      const scales = [precision.safeMin, 1, precision.safeMax / 2];
      for (const x of scales) {
        for (const y of scales) {
          const pair = { a: rounded(precision, scale(a, x)), b: rounded(precision, scale(b, y)) };
          expect(reduce(pair)).toMatchObject({ k: 2, l: 3 });
        }
      }
    });

    test('refuses NaN and Inf', () => {
      const good = identity(2);
      const options = { tolerances: [1e-5, 1e-5] };
      for (const value of [NaN, -Infinity]) {
        const bad = fromRows([
          [1, 2],
          [value, 3],
        ]);
        expect(preprocess(precision, name, { a: bad, b: good }, options)).toMatchObject({
          info: -7,
          k: -1,
          a: bad,
          b: good,
        });
        expect(preprocess(precision, name, { a: good, b: bad }, options)).toMatchObject({
          info: -9,
          k: -1,
          a: good,
          b: bad,
        });
      }
      expect(() => preprocess(precision, name, { a: good, b: good }, { tolerances: [NaN, 0] })).toThrow(illegal(11));
      expect(() => preprocess(precision, name, { a: good, b: good }, { tolerances: [0, NaN] })).toThrow(illegal(12));
    });
  });
});

/** A pair in the form that tgsja takes. */
function triangularPair(precision, random, { m, p, n, k, l }) {
  const triangle = (rows, order) => {
    const x = randomMatrix(precision, random, rows, n);
    for (let i = 0; i < Math.min(rows, order); i++) x.re[i + rows * (n - order + i)] = precision.round(2 + random());
    return tabulate(rows, n, (i, j) => (inTriangle(order, n)(i, j) ? get(x, i, j) : 0));
  };
  return { a: triangle(m, k + l), b: triangle(p, l), k, l };
}

describeEachPrecision('tgsja', (precision) => {
  function prepare(pair, { jobs = 'III', padding = NO_PADDING, given, tolerances } = {}) {
    const { a, b, k, l } = pair;
    tolerances ??= [usualTolerance(precision, a), usualTolerance(precision, b)];
    const arrays = storeAll(precision, pair, jobs, padding, given);
    const [alpha, beta] = [0, 1].map(() => nanArray(realOf(precision), a.cols));
    const ncycle = Int32Array.of(-1);
    const inputs = [...jobs, a.rows, b.rows, a.cols, k, l, ...pass(arrays.slice(0, 2)), ...tolerances];
    const call = () =>
      precision.routines.tgsja(
        ...inputs,
        alpha,
        beta,
        ...pass(arrays.slice(2)),
        nanArray(precision, 2 * a.cols),
        ncycle,
      );
    return { arrays, alpha, beta, ncycle, call };
  }

  function run(pair, options) {
    const { arrays, alpha, beta, ncycle, call } = prepare(pair, options);
    const info = call();
    return { info, ncycle: ncycle[0], k: pair.k, l: pair.l, alpha, beta, ...readAll(arrays) };
  }

  function solve(pair, options, original = pair) {
    const result = run(pair, options);
    expect(result.info).toBe(0);
    assert(result.ncycle >= 1 && result.ncycle <= 40, `NCYCLE is ${result.ncycle}`);
    checkValues(precision, result);
    checkStructure(result);
    checkEquivalent(precision, original, reducedPair(result), result);
    checkEquivalent(precision, original, { ...reducedPair(result), b: result.b }, result);
    return result;
  }

  const SHAPES = [
    { m: 7, p: 6, n: 8, k: 2, l: 4 },
    { m: 4, p: 6, n: 8, k: 2, l: 5 },
  ];
  const examples = SHAPES.map((shape) => triangularPair(precision, seededRandom(4), shape));

  test.each([
    ['m >= k + l', (k, l, extra) => k + l + extra],
    ['m < k + l', (k, l, extra) => k + (extra % l)],
  ])('decomposes triangles with %s', (_, rowsOfA) => {
    const fields = {
      seed: anySeed,
      padding: paddings(5),
      k: between(0, 4),
      l: between(1, 9),
      extra: between(0, 7),
      spare: paddings(2),
    };
    forAll(precision, 30, fields, ({ seed, padding, k, l, extra, spare }) => {
      const shape = { m: rowsOfA(k, l, extra), p: l + spare[0], n: k + l + spare[1], k, l };
      solve(triangularPair(precision, seededRandom(seed), shape), { padding });
    });
  });

  test('completes the factors of ggsvp3', () => {
    forAll(precision, 30, { ...problem, rankB: share }, ({ seed, m, p, n, rankB, padding }) => {
      const random = seededRandom(seed);
      const a = randomMatrix(precision, random, m, n);
      const b = matrixOfRank(precision, random, p, n, portion(rankB, Math.min(p, n)));
      const reduced = preprocess(precision, 'ggsvp3', { a, b });
      solve(reduced, { jobs: 'UVQ', padding, given: [reduced.u, reduced.v, reduced.q] }, { a, b });
    });
  });

  test('follows each job on its own', () => {
    const random = seededRandom(5);
    for (const pair of examples) {
      const { u, v, q, ...rest } = solve(pair);
      const given = [u, v, q].map(({ rows }) => rounded(precision, randomOrthonormal(precision, random, rows)));
      for (const jobs of ['NNN', 'UIN', 'INQ', 'NVI']) {
        const result = run(pair, { jobs, given });
        expect(result).toMatchObject(rest);
        Object.entries({ u, v, q }).forEach(([name, right], i) => {
          if (jobs[i] === 'N') return;
          const a = jobs[i] === 'I' ? identity(right.rows) : given[i];
          expectRatio(name, residualRatio({ a, right, expected: result[name] }, a.rows, precision.ulp), THRESHOLD);
        });
      }
    }
  });

  test('neither reads nor writes what the rotations do not reach', () => {
    for (const pair of examples) {
      const { k, l } = pair;
      const [m, p, n] = [pair.a.rows, pair.b.rows, pair.a.cols];
      const reached = {
        a: (i, j) => i < k + l && j >= n - l,
        b: (i, j) => i < l && j >= n - l,
        u: (i, j) => j >= k && j < k + l,
        v: (i, j) => j < l,
        q: (i, j) => j >= n - l,
      };
      const masked = (matrices) =>
        Object.entries(reached).map(([name, keep]) => {
          const x = matrices[name];
          return tabulate(x.rows, x.cols, (i, j) => (keep(i, j) ? get(x, i, j) : NaN));
        });
      const [a, b, ...given] = masked({ ...pair, u: identity(m), v: identity(p), q: identity(n) });
      const tolerances = [usualTolerance(precision, pair.a), usualTolerance(precision, pair.b)];
      const { arrays, call } = prepare({ a, b, k, l }, { jobs: 'UVQ', given, tolerances });
      expect(call()).toBe(0);
      Object.values(reached).forEach((keep, index) => arrays[index].expectUnchanged((i, j) => !keep(i, j)));
      expect(masked(readAll(arrays))).toEqual(masked(solve(pair)));
    }
  });

  test('counts cycles, and needs fewer for loose tolerances', () => {
    expect(solve({ a: diagonal(3, 3, [1, -2, 0]), b: diagonal(3, 3, [-3, 1, 2]), k: 0, l: 3 }).ncycle).toBe(2);
    expect(run(examples[0], { tolerances: [10, 10] })).toMatchObject({ info: 0, ncycle: 2 });
    expect(solve(examples[0]).ncycle).toBeGreaterThan(2);
  });

  test('returns INFO = 1 and an equivalent pair when the tolerances cannot be met', () => {
    const pair = { ...examples[0], a: scale(examples[0].a, 1024), b: scale(examples[0].b, 1 / 64) };
    const result = run(pair, { tolerances: [0, 0] });
    expect(result).toMatchObject({ info: 1, ncycle: 41 });
    checkEquivalent(precision, pair, result, result);
  });

  test('works at extreme scales', () => {
    const [tiny, huge] = [precision.safeMin, precision.safeMax / 8];
    const root = Math.sqrt(precision.safeMax);
    for (const pair of examples) {
      for (const [x, y] of [
        [tiny, tiny],
        [huge, huge],
        [root, root],
        [1 / root, 1 / root],
        [huge, 1],
        [1, huge],
        [tiny * 1024, 1],
        [1, tiny * 1024],
      ]) {
        solve({ ...pair, a: rounded(precision, scale(pair.a, x)), b: rounded(precision, scale(pair.b, y)) });
      }
    }
  });

  test('returns the position of an array that holds NaN or Inf, and writes nothing', () => {
    const pair = examples[0];
    const places = [
      [9, 0, 7],
      [11, 3, 7],
      [17, 6, 2],
      [19, 5, 0],
      [21, 0, 7],
    ];
    for (const value of [NaN, Infinity]) {
      places.forEach(([position, i, j], index) => {
        const [a, b, ...given] = [pair.a, pair.b, identity(7), identity(6), identity(8)].map((x) =>
          block(x, 0, 0, x.rows, x.cols),
        );
        set([a, b, ...given][index], i, j, value);
        const { arrays, alpha, ncycle, call } = prepare(
          { ...pair, a, b },
          { jobs: 'UVQ', given, tolerances: [1e-5, 1e-5] },
        );
        expect(call()).toBe(-position);
        for (const array of arrays) array.expectUnchanged();
        expect([alpha[0], ncycle[0]]).toEqual([NaN, -1]);
      });
    }
  });

  test.each([
    [7, { k: -1 }],
    [7, { k: 8, l: 0 }],
    [7, { k: 0.5 }],
    [8, { l: -1 }],
    [8, { k: 0, l: 7 }],
    [8, { k: 3, l: 6 }],
    [8, { l: NaN }],
    [13, {}, [NaN, 1]],
    [14, {}, [1, NaN]],
  ])('rejects argument %i with %o', (position, ranks, tolerances) => {
    const { arrays, call } = prepare({ ...examples[0], ...ranks }, { tolerances });
    expect(call).toThrow(illegal(position));
    for (const array of arrays) array.expectUnchanged();
  });
});

describeEachPrecision('GSVD drivers', (precision) => {
  const { ulp, safeMin, safeMax } = precision;

  test.each(['ggsvd3', 'ggsvd'])(
    '%s neglects up to max(rows, n) max(|X|, safe minimum) ulp in the 1-norm',
    (driver) => {
      for (const [rows, n] of [
        [8, 4],
        [4, 16],
      ]) {
        for (const size of [safeMin / 16, safeMin, 1, safeMax / 2]) {
          const tolerance = Math.max(rows, n) * ulp * Math.max(2 * size, safeMin);
          for (const [share, rank] of [
            [1, 1],
            [1.25, 2],
          ]) {
            // The first column has a 1-norm that no other norm of X equals.
            const x = tabulate(rows, n, (i, j) =>
              j === 0 && i < 2 ? size : i === 2 && j === 1 ? share * tolerance : 0,
            );
            expect(runGsvd(precision, driver, x, zeros(20, n))).toMatchObject({ k: rank, l: 0 });
            expect(runGsvd(precision, driver, zeros(20, n), x)).toMatchObject({ k: 0, l: rank });
          }
        }
      }
    },
  );

  test('ggsvd3 reports a bad LWORK as argument 22, and accepts 1', () => {
    const arrays = storeAll(precision, { a: identity(2), b: identity(2) }, 'UVQ', NO_PADDING);
    const [k, l, iwork] = [1, 1, 2].map((length) => new Int32Array(length));
    const [alpha, beta, rwork] = [2, 2, 4].map((length) => nanArray(realOf(precision), length));
    const data = [...pass(arrays.slice(0, 2)), alpha, beta, ...pass(arrays.slice(2)), nanArray(precision, 1)];
    const call = (lwork) =>
      precision.routines.ggsvd3(...'UVQ', 2, 2, 2, k, l, ...data, lwork, ...(precision.complex ? [rwork] : []), iwork);
    for (const lwork of [0, -2]) expect(() => call(lwork)).toThrow(illegal(22));
    for (const array of arrays) array.expectUnchanged();
    expect([call(1), k[0], l[0]]).toEqual([0, 0, 2]);
  });
});
