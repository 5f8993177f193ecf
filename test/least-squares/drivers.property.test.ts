import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ANY_RANK, FULL_RANK, runDriver, runGgglm, runGglse } from '../support/least-squares';
import {
  add,
  adjoint,
  adjointTimes,
  block,
  diagonal,
  fromRows,
  get,
  multiply,
  norm1,
  normFrobenius,
  rounded,
  scale,
  subtract,
  tabulate,
  zeros,
} from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import { anySeed, between, forAll, portion, share, smallSize } from '../support/property';
import { LQ, QR, expectAgreement, runFactor } from '../support/qr';
import { matrixWithSpectrum, randomMatrix, randomOrthonormal, seededRandom } from '../support/random';
import { store } from '../support/storage';

const size = fc.oneof({ arbitrary: smallSize, weight: 6 }, { arbitrary: between(26, 60), weight: 1 });
const fields = { seed: anySeed, m: size, n: size, nrhs: between(1, 5) };
const column = (values) => tabulate(values.length, 1, (i) => values[i]);

describeEachPrecision('least squares', (precision, backend) => {
  const agree = (...args) => expectAgreement(precision, ...args);
  const spectrum = (rank) => Array.from({ length: rank }, (_, i) => 2 - i / rank);
  /** The powers of two that take a matrix of unit size near underflow and overflow. */
  const extremes = [precision.safeMin * 2 ** 14, precision.safeMax / 2];

  /** A problem that is made from its SVD, and so has a known solution and residual. */
  function problem(seed, m, n, nrhs, rank = Math.min(m, n)) {
    const random = seededRandom(seed);
    const [u, v] = [m, n].map((rows) => randomOrthonormal(precision, random, rows, rank));
    const values = spectrum(rank);
    const b = randomMatrix(precision, random, m, nrhs);
    const reached = adjointTimes(u, b);
    const x = multiply(
      v,
      diagonal(
        rank,
        rank,
        values.map((value) => 1 / value),
      ),
      reached,
    );
    const a = rounded(precision, multiply(u, diagonal(rank, rank, values), adjoint(v)));
    return { a, b, x, values, residual: subtract(b, multiply(u, reached)) };
  }

  function expectSolution({ b, x, residual }, result, hasResidual = true) {
    expect(result.info).toBe(0);
    agree('X', result.x, x, norm1(b));
    const norms = (r) => tabulate(1, r.cols, (_, j) => normFrobenius(block(r, 0, j, r.rows, 1)));
    if (hasResidual && x.rows > 0) agree('the residual norms', norms(result.rest), norms(residual), norm1(b));
  }

  describe.each(FULL_RANK)('%s', (name) => {
    test('finds the least solution and the residual, with A and with its adjoint', () => {
      forAll(precision, 15, fields, ({ seed, m, n, nrhs }) => {
        const known = problem(seed, m, n, nrhs);
        expectSolution(known, runDriver(precision, name, known.a, known.b));
        expectSolution(known, runDriver(precision, name, adjoint(known.a), known.b, { trans: precision.adjoint }));
      });
    });

    test('names the first zero pivot, and leaves B alone', () => {
      const [a, b] = [diagonal(4, 3, [1, 0, 0]), column([1, 2, 3, 4])];
      const { info, x } = runDriver(precision, name, a, b);
      expect([info, x]).toEqual([2, column([1, 2, 3])]);
    });
  });

  describe.each(ANY_RANK)('%s', (name) => {
    test('finds the rank and the least solution', () => {
      forAll(precision, 20, { ...fields, rank: share }, ({ seed, m, n, nrhs, rank: percent }) => {
        const rank = portion(percent, Math.min(m, n));
        const known = problem(seed, m, n, nrhs, rank);
        const result = runDriver(precision, name, known.a, known.b, { rcond: 0.001 });
        expect(result.rank).toBe(rank);
        expectSolution(known, result, rank === n);
        if (/s[sd]$/.test(name))
          agree(
            'S',
            column([...result.s]),
            tabulate(result.s.length, 1, (i) => known.values[i] ?? 0),
          );
      });
    });

    test.each([0, -1])('does not divide by an exact zero when rcond is %i', (rcond) => {
      const { rank, x } = runDriver(precision, name, diagonal(3, 3, [4, 0, 2]), column([8, 1, 2]), { rcond });
      expect(rank).toBe(2);
      agree('X', x, column([2, 0, 1]));
    });

    test('refuses an rcond that is NaN', () => {
      expect(() => runDriver(precision, name, column([1]), column([1]), { rcond: NaN })).toThrow('(rcond)');
    });

    test('lets NaN in B reach its own column of X only', () => {
      const { x } = runDriver(
        precision,
        name,
        diagonal(3, 2, [2, 4]),
        fromRows([
          [NaN, 2],
          [1, 8],
          [1, 1],
        ]),
      );
      expect(x.re[0]).toBeNaN();
      agree('X', block(x, 0, 1, 2, 1), column([1, 2]));
    });
  });

  describe.each([...FULL_RANK, ...ANY_RANK])('%s', (name) => {
    test.each([
      [9, 4],
      [5, 4],
      [4, 9],
    ])('is safe near underflow and overflow at %i x %i', (m, n) => {
      const known = problem(m, m, n, 2);
      for (const [ofA, ofB] of extremes.flatMap((factor) => [
        [factor, factor],
        [factor / 4, 1 / 4096],
        [1, factor / 4],
      ])) {
        if (ofB / ofA < extremes[0]) continue;
        const result = runDriver(precision, name, scale(known.a, ofA), scale(known.b, ofB), { rcond: 0.001 });
        expectSolution(known, { ...result, x: scale(result.x, ofA / ofB), rest: scale(result.rest, 1 / ofB) });
        if (/s[sd]$/.test(name)) agree('S', scale(column([...result.s]), 1 / ofA), column(known.values));
      }
    });
  });

  test.each(backend === 'auto' ? ['gels', 'getsls', 'gelsy', 'gelss', 'gelsd'] : ['getsls'])(
    '%s takes a matrix whose square would not fit into memory',
    (name) => {
      const long = 70_000;
      const a = tabulate(long, 2, (i, j) => (i % 2 === j ? 1 : 0));
      const alternating = tabulate(long, 1, (i) => 1 + (i % 2));
      agree('X', runDriver(precision, name, a, alternating).x, column([1, 2]), long / 100);
      agree('X', runDriver(precision, name, adjoint(a), column([long / 2, long])).x, alternating);
    },
  );

  test.each([
    [7, 3],
    [3, 7],
  ])('gels leaves the factorization of the unscaled %i x %i matrix', (m, n) => {
    const { a, b } = problem(1, m, n, 1);
    const [family, factor] = m > n ? [QR, 'geqrf'] : [LQ, 'gelqf'];
    const tiny = scale(a, extremes[0]);
    const [actual, expected] = [
      family.flip(runDriver(precision, 'gels', tiny, b).a),
      runFactor(precision, family, factor, tiny).packed,
    ];
    for (const [i, j] of [
      [0, 0],
      [1, 2],
      [6, 1],
    ])
      agree('A', block(actual, i, j, 1, 1), block(expected, i, j, 1, 1), i > j ? 1 : extremes[0]);
  });

  test('gelss leaves the right singular vectors in A', () => {
    forAll(precision, 10, fields, ({ seed, m, n }) => {
      const { a, b, values } = problem(seed, m, n, 1);
      const order = values.length;
      const vt = block(runDriver(precision, 'gelss', a, b).a, 0, 0, order, n);
      const image = multiply(a, adjoint(vt));
      agree(
        'V^H A^H A V',
        adjointTimes(image, image),
        diagonal(
          order,
          order,
          values.map((value) => value * value),
        ),
      );
    });
  });

  test('geqrs and gelqs solve with the factors of geqrf and gelqf', () => {
    forAll(precision, 15, fields, ({ seed, m, n, nrhs }) => {
      const known = problem(seed, m, n, nrhs);
      const [family, factor, solve] = m >= n ? [QR, 'geqrf', 'geqrs'] : [LQ, 'gelqf', 'gelqs'];
      const { packed, tau } = runFactor(precision, family, factor, known.a);
      const a = store(precision, family.flip(packed), 1);
      const b = store(
        precision,
        tabulate(Math.max(m, n), nrhs, (i, j) => (i < m ? get(known.b, i, j) : NaN)),
        2,
      );
      const info = precision.routines[solve](
        m,
        n,
        nrhs,
        a.data,
        a.ld,
        store(precision, tau).data,
        b.data,
        b.ld,
        [0, 0],
        nrhs,
      );
      expectSolution(known, { info, x: block(b.read(), 0, 0, n, nrhs), rest: block(b.read(), n, 0, b.rows - n, nrhs) });
    });
  });

  /** A and B stand on an orthonormal basis (Y N) of which N spans the null space of B, so optimality can be checked. */
  function constrained(seed, m, n, p) {
    const random = seededRandom(seed);
    const basis = randomOrthonormal(precision, random, n);
    const [range, nullSpace] = [block(basis, 0, 0, n, p), block(basis, 0, p, n, n - p)];
    const full = (rows, cols) => matrixWithSpectrum(precision, random, rows, cols, spectrum(Math.min(rows, cols)));
    const b = rounded(precision, multiply(full(p, p), adjoint(range)));
    const a = rounded(
      precision,
      add(multiply(full(m, n - p), adjoint(nullSpace)), multiply(full(m, p), adjoint(range))),
    );
    return { a, b, nullSpace, c: randomMatrix(precision, random, m, 1), d: randomMatrix(precision, random, p, 1) };
  }

  const constrainedFields = { seed: anySeed, free: smallSize, p: smallSize, spare: smallSize };
  const scales = [[1, 1], ...extremes.flatMap((first) => extremes.map((second) => [first, second]))];

  test('gglse meets the constraints and the normal equations, at any scale of either', () => {
    forAll(precision, 10, constrainedFields, ({ seed, free, p, spare }) => {
      const { a, b, c, d, nullSpace } = constrained(seed, free + spare, free + p, p);
      for (const [ofA, ofB] of scales) {
        const { info, x, rest } = runGglse(
          precision,
          scale(a, ofA / 8),
          scale(b, ofB),
          scale(c, ofA / 8),
          scale(d, ofB),
        );
        const [residual, norm] = [subtract(c, multiply(a, x)), norm1(c) + norm1(d)];
        expect(info).toBe(0);
        agree('B x', multiply(b, x), d, norm);
        agree('the gradient', adjointTimes(multiply(a, nullSpace), residual), zeros(free, 1), norm);
        agree('the residual', column([normFrobenius(scale(rest, 8 / ofA))]), column([normFrobenius(residual)]), norm);
      }
    });
  });

  test('ggglm finds the least y that fits, at any scale of A and B', () => {
    forAll(precision, 10, constrainedFields, ({ seed, free, p: m, spare }) => {
      // The model is the adjoint of a constrained problem.
      const dual = constrained(seed, free + spare, free + m, m);
      const [a, b] = [adjoint(dual.b), adjoint(dual.a)];
      const d = randomMatrix(precision, seededRandom(seed + 1), a.rows, 1);
      const projected = adjointTimes(dual.nullSpace, b);
      const expected = runDriver(precision, 'gelsd', projected, adjointTimes(dual.nullSpace, d)).x;
      for (const [ofA, ofB, ofD] of [
        [1, 1, 1],
        ...extremes.flatMap((f) => [
          [f, f, f],
          [f, 1, Math.sqrt(f)],
          [1, f, Math.sqrt(f)],
        ]),
      ]) {
        const exact = 2 ** Math.round(Math.log2(ofD));
        const result = runGgglm(precision, scale(a, ofA), scale(b, ofB), scale(d, exact));
        const [x, y] = [scale(result.x, ofA / exact), scale(result.y, ofB / exact)];
        expect(result.info).toBe(0);
        agree('A x + B y', add(multiply(a, x), multiply(b, y)), d);
        agree('y', y, expected, norm1(d));
      }
    });
  });
});
