/** Inverses, products and guarded solves of triangular matrices. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  adjoint,
  get,
  identity,
  largestPart,
  mapParts,
  multiply,
  norm1,
  rounded,
  scale,
  set,
  subtract,
  tabulate,
  unitScale,
} from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import { anySeed, between, forAll } from '../support/property';
import { randomMatrix, seededRandom } from '../support/random';
import { errorRatio, expectRatio } from '../support/ratios';
import { store } from '../support/storage';
import { bandOf, expectSolution, op, randomBand, reals, storeTriangle } from '../support/systems';

const options = {
  uplo: fc.constantFrom('U', 'L'),
  trans: fc.constantFrom('N', 'T', 'C'),
  diag: fc.constantFrom('N', 'U'),
  seed: anySeed,
};
const withDiagonal = (a, value) => tabulate(a.rows, a.cols, (i, j) => (i === j ? value : get(a, i, j)));

describeEachPrecision('triangular matrices', (precision) => {
  const { routines, eps } = precision;

  const triangle = (uplo, seed, n, kd = n, weight = 2) =>
    randomBand(precision, seededRandom(seed), n, uplo === 'U' ? 0 : kd, uplo === 'U' ? kd : 0, weight);
  /** The matrix that the options mean, and its storage, where a unit diagonal holds NaN. */
  const given = (kind, { uplo, diag }, t, kd?) => ({
    t: diag === 'U' ? withDiagonal(t, 1) : t,
    stored: storeTriangle(precision, kind, uplo, diag === 'U' ? withDiagonal(t, NaN) : t, kd),
  });

  test.each([
    ['trtri', 'full'],
    ['trti2', 'full'],
    ['tptri', 'packed'],
  ])('%s inverts', (name, kind) => {
    forAll(precision, 8, { ...options, n: between(0, 50) }, ({ uplo, diag, seed, n }) => {
      const { t, stored } = given(kind, { uplo, diag }, triangle(uplo, seed, n));
      expect(routines[name](uplo, diag, n, ...stored.args)).toBe(0);
      const inverse = diag === 'U' ? withDiagonal(stored.read(), 1) : stored.read();
      const error = norm1(subtract(multiply(inverse, t), identity(n)));
      expectRatio('X T - I', errorRatio(error, norm1(t) * norm1(inverse), n, eps), 5);
    });
  });

  test.each(['lauum', 'lauu2'])('%s multiplies by the adjoint', (name) => {
    forAll(precision, 8, { ...options, n: between(0, 50) }, ({ uplo, seed, n }) => {
      const { t, stored } = given('full', { uplo, diag: 'N' }, triangle(uplo, seed, n));
      expect(routines[name](uplo, n, ...stored.args)).toBe(0);
      const expected = uplo === 'U' ? bandOf(multiply(t, adjoint(t)), 0, n) : bandOf(multiply(adjoint(t), t), n, 0);
      expectRatio('the product', errorRatio(norm1(subtract(stored.read(), expected)), norm1(expected), n, eps), 5);
    });
  });

  test.each([
    ['trtrs', 'full'],
    ['tptrs', 'packed'],
    ['tbtrs', 'band'],
  ])('%s solves, or names the first zero', (name, kind) => {
    forAll(
      precision,
      12,
      { ...options, n: between(1, 30), kd: between(0, 30) },
      ({ uplo, trans, diag, seed, n, kd }) => {
        const [a, b] = [triangle(uplo, seed, n, kd), randomMatrix(precision, seededRandom(seed), n, 2)];
        if (seed % 3 === 0) for (const j of [seed % n, n - 1]) set(a, j, j, 0);
        const [{ t, stored }, x] = [given(kind, { uplo, diag }, a, kd), store(precision, b)];
        const info = routines[name](uplo, trans, diag, n, ...stored.widths, 2, ...stored.args, x.data, n);
        expect(info).toBe(seed % 3 === 0 && diag === 'N' ? (seed % n) + 1 : 0);
        if (info > 0) x.expectUnchanged();
        else expectSolution(precision, op(trans, t), x.read(), b);
      },
    );
  });

  /** op(T) x = s b to rounding, measured after exact scalings that keep the check itself in range. */
  function expectScaledSolution(t, x, s, b) {
    const [tUnit, xUnit] = [unitScale(t), unitScale(x)];
    const right = scale(scale(scale(b, unitScale(b)), s * xUnit), tUnit / unitScale(b));
    expect(largestPart(x)).toBeGreaterThan(0);
    expectSolution(precision, scale(t, tUnit), scale(x, xUnit), s === 0 ? scale(b, 0) : right);
  }

  const HAZARDS = {
    none: (t) => t,
    'a tiny diagonal': (t) => withDiagonal(t, precision.round(Math.sqrt(precision.safeMin))),
    'a subnormal pivot': (t) => (set(t, 1, 1, precision.safeMin / 16), t),
    'a zero pivot': (t) => (set(t, 1, 1, 0), t),
    'columns whose sums overflow': (t) =>
      withDiagonal(
        mapParts(t, (x) => Math.sign(x) * precision.overflow),
        1,
      ),
  };

  for (const [name, kind] of [
    ['latrs', 'full'],
    ['latps', 'packed'],
    ['latbs', 'band'],
  ]) {
    test.each(Object.keys(HAZARDS))(`${name} scales the right-hand side against %s`, (hazard) => {
      forAll(
        precision,
        6,
        { ...options, n: between(3, 12), kd: between(1, 4) },
        ({ uplo, trans, diag, seed, n, kd }) => {
          const b = randomMatrix(precision, seededRandom(seed), n, 1);
          const { t, stored } = given(kind, { uplo, diag }, HAZARDS[hazard](triangle(uplo, seed, n, kd)), kd);
          const [x, s, cnorm] = [store(precision, b), reals(precision), reals(precision, n)];
          expect(routines[name](uplo, trans, diag, 'N', n, ...stored.widths, ...stored.args, x.data, s, cnorm)).toBe(0);
          expectScaledSolution(op(trans, t), x.read(), s[0], b);
          if (hazard === 'a zero pivot' && diag === 'N') expect(s[0]).toBe(0);
          if (hazard !== 'none') return;
          const sizes = tabulate(n, n, (i, j) => (i === j ? 0 : Math.abs(get(t, i, j).re) + Math.abs(get(t, i, j).im)));
          const sums = multiply(
            tabulate(1, n, () => 1),
            sizes,
          ).re;
          expect([s[0], ...cnorm]).toEqual([1, ...Array.from(sums, (sum) => expect.closeTo(sum, 5))]);
        },
      );
    });
  }

  test('latrs3 scales each column on its own', () => {
    const t = triangle('U', 1, 20);
    set(t, 7, 7, 2 ** -40);
    const sizes = [1, precision.overflow / 4, 0, 2, 3];
    const b = rounded(
      precision,
      tabulate(20, 5, (i, j) => sizes[j] / (1 + i)),
    );
    const [x, scales] = [store(precision, b), reals(precision, 5)];
    const { args } = storeTriangle(precision, 'full', 'U', t);
    expect(routines.latrs3('U', 'N', 'N', 'Y', 20, 5, ...args, x.data, 20, scales, null, [0], 1)).toBe(0);
    expect([...scales.map((s) => Math.sign(s) + Math.floor(s))]).toEqual([2, 1, 2, 2, 2]);
    const column = (a, j) => tabulate(20, 1, (i) => get(a, i, j));
    for (const j of [0, 1, 4]) expectScaledSolution(t, column(x.read(), j), scales[j], column(b, j));
  });

  test('latbs keeps the proportions of a solution that is scaled many times', () => {
    // x(i) = 2 x(i - 1), from x(0) = 1.
    const n = 3000;
    const [ab, x, s] = [
      store(
        precision,
        tabulate(2, n, (i) => [1, -2][i]),
      ),
      store(
        precision,
        tabulate(n, 1, (i) => Number(i === 0)),
      ),
      reals(precision),
    ];
    routines.latbs('L', 'N', 'N', 'Y', n, 1, ab.data, 2, x.data, s, null);
    const last = x.read().re.slice(-100);
    expect([s[0], ...last.map((value) => value / last[0])]).toEqual([0, ...Array.from(last, (_, i) => 2 ** i)]);
  });

  test('latrs passes NaN on', () => {
    const [t, x] = [
      triangle('L', 1, 3),
      store(
        precision,
        tabulate(3, 1, () => 1),
      ),
    ];
    set(t, 2, 0, NaN);
    routines.latrs(
      'L',
      'N',
      'N',
      'Y',
      3,
      ...storeTriangle(precision, 'full', 'L', t).args,
      x.data,
      reals(precision),
      null,
    );
    expect([...x.read().re].map(Number.isNaN)).toEqual([false, false, true]);
  });
});
