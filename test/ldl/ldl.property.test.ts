/** The factorizations of symmetric indefinite matrices, judged by the residuals of their solves and inverses. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { abs, get, identity, mapParts, multiply, norm1, set, subtract, tabulate, transpose } from '../support/matrix';
import { isInPart } from '../support/places';
import { describeEachPrecision } from '../support/precisions';
import { anySeed, between, forAll, smallSize } from '../support/property';
import { randomMatrix, seededRandom } from '../support/random';
import { errorRatio, expectRatio } from '../support/ratios';
import { store } from '../support/storage';
import { DRIVERS, completed, expectSolution, kindsOf, solve, storeTriangle } from './systems';

describeEachPrecision('symmetric indefinite matrices', (precision) => {
  const { routines } = precision;
  const fields = {
    kind: fc.constantFrom(...kindsOf(precision)),
    uplo: fc.constantFrom('U', 'L'),
    n: fc.oneof(smallSize, between(30, 110)),
    seed: anySeed,
  };
  const generate = ({ kind, n, seed }) => completed(kind, 'L', randomMatrix(precision, seededRandom(seed), n, n));
  const work = new precision.Array(2);

  test.each(DRIVERS)('%s solves', (driver) => {
    const more = { nrhs: between(0, 6), band: fc.constantFrom(1, 2, 3, 7, 20, 200) };
    forAll(precision, 12, { ...fields, ...more }, ({ kind, uplo, n, seed, nrhs, band }) => {
      const [a, b] = [generate({ kind, n, seed }), randomMatrix(precision, seededRandom(seed + 1), n, nrhs)];
      const { info, x } = solve(precision, kind, driver, uplo, a, b, band);
      expect(info).toBe(0);
      expectSolution('A X - B', precision, a, x, b);
    });
  });

  test.each([
    ['sv', 'tri'],
    ['sv_rook', 'tri_rook'],
    ['sv_rk', 'tri_3'],
  ])('the factors of %s give the inverse', (driver, inverter) => {
    forAll(precision, 6, fields, ({ kind, uplo, n, seed }) => {
      const a = generate({ kind, n, seed });
      const { factors, ipiv, e } = solve(precision, kind, driver, uplo, a, randomMatrix(precision, null, n, 0));
      const rest = driver === 'sv_rk' ? [e, ipiv, work, 4 * n + 8] : [ipiv, work];
      expect(routines[kind + inverter](uplo, n, factors.data, factors.ld, ...rest)).toBe(0);
      factors.expectUnchanged((i, j) => !isInPart(uplo, i, j));
      const inverse = completed(kind, uplo, factors.read());
      const error = norm1(subtract(multiply(a, inverse), identity(n)));
      expectRatio('A X - I', errorRatio(error, norm1(a) * norm1(inverse), n, precision.eps), 10);
    });
  });

  test('the first zero pivot is named, counting from the end in an upper triangle', () => {
    forAll(precision, 8, { ...fields, n: between(4, 70) }, ({ kind, uplo, n, seed }) => {
      // A heavy diagonal keeps the rows in their places.
      const [a, b] = [generate({ kind, n, seed }), randomMatrix(precision, seededRandom(seed), n, 1)];
      const zeros = [1, 2 + (seed % (n - 2))];
      for (let i = 0; i < n; i++) set(a, i, i, 4 * n);
      for (let i = 0; i < n; i++) {
        for (const k of zeros) {
          set(a, i, k, 0);
          set(a, k, i, 0);
        }
      }
      for (const driver of ['sv', 'sv_rook', 'sv_rk']) {
        expect(solve(precision, kind, driver, uplo, a, b)).toMatchObject({
          info: zeros[uplo === 'U' ? 1 : 0] + 1,
          x: b,
        });
      }
      // Aasen's method moves them, and names a row of T.
      for (const driver of ['sv_aa', 'sv_aa_2stage'])
        expect(solve(precision, kind, driver, uplo, a, b).info).toBeGreaterThan(0);
    });
  });

  test('rook pivoting bounds the multipliers, also where a matrix of rank 2 leaves only rounding errors', () => {
    forAll(precision, 10, { ...fields, n: between(3, 60) }, ({ uplo, n, seed }) => {
      const x = randomMatrix(precision, seededRandom(seed), n, 2);
      const a = mapParts(multiply(x, transpose(x)), precision.round);
      const { factors } = solve(precision, 'sy', 'sv_rk', uplo, a, randomMatrix(precision, null, n, 0));
      const l = factors.read();
      const multipliers = l.re.map((_, at) => {
        const [i, j] = [at % n, Math.floor(at / n)];
        return i !== j && isInPart(uplo, i, j) ? abs(get(l, i, j)) : 0;
      });
      // 1 / (1 - alpha) for real numbers; measuring by |re| + |im| costs more.
      expect(Math.max(...multipliers)).toBeLessThan(precision.complex ? 15 : 2.79);
    });
  });

  test('syconvf gives factors with which sytrs_3 solves, and takes them back', () => {
    forAll(precision, 12, fields, ({ uplo, n, seed }) => {
      const [a, b] = [generate({ kind: 'sy', n, seed }), randomMatrix(precision, seededRandom(seed + 1), n, 2)];
      const { factors, ipiv, e } = solve(precision, 'sy', 'sv', uplo, a, b);
      const [x, before] = [store(precision, b), structuredClone([factors.data, ipiv])];
      routines.syconvf(uplo, 'C', n, factors.data, factors.ld, e, ipiv);
      routines.sytrs_3(uplo, n, 2, factors.data, factors.ld, e, ipiv, x.data, x.ld);
      expectSolution('A X - B', precision, a, x.read(), b);
      routines.syconvf(uplo, 'R', n, factors.data, factors.ld, e, ipiv);
      expect([factors.data, ipiv]).toEqual(before);
    });
  });

  test('syswapr takes its rows in either order', () => {
    forAll(
      precision,
      20,
      { ...fields, n: between(1, 9), p: between(0, 8), q: between(0, 8) },
      ({ p, q, ...options }) => {
        const { kind, uplo, n } = options;
        const a = generate(options);
        const stored = storeTriangle(precision, uplo, a, 1);
        routines[`${kind}swapr`](uplo, n, stored.data, stored.ld, (p % n) + 1, (q % n) + 1);
        stored.expectUnchanged((i, j) => !isInPart(uplo, i, j));
        const from = (i) => (i === p % n ? q % n : i === q % n ? p % n : i);
        const expected = tabulate(n, n, (i, j) => get(a, from(i), from(j)));
        expect(norm1(subtract(completed(kind, uplo, stored.read()), expected))).toBe(0);
      },
    );
  });
});
