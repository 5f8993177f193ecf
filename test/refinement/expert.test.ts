/** Condition estimates, error bounds and the expert drivers, at the ends of the range and on bad input. */
import { expect, test } from 'vitest';
import { diagonal, fromRows, identity, multiply, rounded, scale, set, tabulate } from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import { anySeed, between, forAll } from '../support/property';
import { seededRandom } from '../support/random';
import { allocate, store } from '../support/storage';
import { forwardError, op, reals, storeBand } from '../support/systems';

describeEachPrecision('expert drivers', (precision) => {
  const { routines, eps, safeMin, safeMax } = precision;

  function gesvx(fact, trans, a, b, state?) {
    const [n, nrhs] = [a.cols, b.cols];
    state ??= {
      a: store(precision, a),
      af: allocate(precision, n, n),
      ipiv: new Int32Array(n),
      equed: ['?'],
      r: reals(precision, n),
      c: reals(precision, n),
    };
    const [right, x] = [store(precision, b), allocate(precision, n, nrhs)];
    const [rcond, ferr, berr, growth] = [1, nrhs, nrhs, 1].map((length) => reals(precision, length));
    const work = precision.complex ? [null, growth] : [growth, null];
    // prettier-ignore
    const info = routines.gesvx(
      fact, trans, n, nrhs, state.a.data, n, state.af.data, n, state.ipiv, state.equed, state.r, state.c,
      right.data, n, x.data, n, rcond, ferr, berr, ...work,
    );
    return { info, state, x: x.read(), rcond: rcond[0], ferr, berr, growth: growth[0] };
  }

  /** Small integers, so that A X is exact. */
  function integers(random, rows, cols, weight = 0) {
    const part = () => Math.round(8 * random());
    return tabulate(rows, cols, (i, j) => ({
      re: part() + (i === j ? weight : 0),
      im: precision.complex ? part() : 0,
    }));
  }

  test.each([
    ['moderate', 1],
    ['tiny', safeMin / eps],
    ['huge', safeMax / 2 ** 11],
  ])('bound the true error of a %s system, and not by far', (_, unit) => {
    forAll(precision, 8, { n: between(1, 12), seed: anySeed }, ({ n, seed }) => {
      const [random, trans] = [seededRandom(seed), 'NTC'[seed % 3]];
      const [a, exact] = [integers(random, n, n, 100), integers(random, n, 2, 9)];
      const b = multiply(op(trans, a), exact);
      const { info, x, rcond, ferr, berr } = gesvx('NE'[seed % 2], trans, scale(a, unit), scale(b, unit));
      expect(info).toBe(0);
      expect(rcond).toBeCloseTo(gesvx('N', trans, a, b).rcond, unit === 1 || seed % 2 === 0 ? 5 : 0);
      for (const j of [0, 1]) {
        expect(forwardError(x, exact, j)).toBeLessThanOrEqual(ferr[j]);
        expect(ferr[j]).toBeLessThan(30 * (n + 1) * eps);
        expect(berr[j]).toBeLessThan(4 * eps);
      }
    });
  });

  test("solve again, with fact = 'F', from what an equilibrating call has left", () => {
    const random = seededRandom(1);
    const [left, right] = [
      [1, 2 ** 20, 2 ** -12],
      [2 ** -9, 1, 2 ** 9],
    ].map((values) => diagonal(3, 3, values));
    const a = multiply(left, integers(random, 3, 3, 20), right);
    for (const trans of 'NC') {
      const b = integers(random, 3, 1);
      const first = gesvx('E', trans, a, b);
      expect([first.info, first.state.equed]).toEqual([0, ['B']]);
      expect(gesvx('F', trans, a, b, first.state)).toEqual(first);
      for (const bad of [0, -1, NaN]) {
        const state = { ...first.state, c: first.state.c.with(2, bad) };
        expect(() => gesvx('F', trans, a, b, state)).toThrow(/argument 12 \(c\) must be positive/);
      }
    }
  });

  test('report an exact solution with zeros as exact', () => {
    expect([...gesvx('N', 'N', identity(2), fromRows([[1], [0]])).berr]).toEqual([0]);
  });

  test('tell a singular matrix from a nearly singular one', () => {
    const b = fromRows([[1], [1]]);
    const singular = gesvx(
      'N',
      'N',
      fromRows([
        [1, 2],
        [2, 4],
      ]),
      b,
    );
    expect([singular.info, singular.rcond, singular.growth, singular.x.re[0]]).toEqual([2, 0, 1, NaN]);
    const nearly = gesvx('N', 'N', diagonal(2, 2, [1, eps / 4]), b);
    expect([nearly.info, nearly.rcond, nearly.x.re[1]]).toEqual([3, eps / 4, 4 / eps]);
  });

  test('return NaN for NaN', () => {
    const { rcond, ferr, berr } = gesvx(
      'E',
      'N',
      fromRows([
        [2, NaN],
        [1, 2],
      ]),
      fromRows([[1], [1]]),
    );
    expect([rcond, ferr[0], berr[0]]).toEqual([NaN, NaN, NaN]);
  });

  function gecon(lu, anorm) {
    const rcond = reals(precision);
    return [routines.gecon('1', lu.cols, store(precision, lu).data, lu.cols, anorm, rcond, null, null), rcond[0]];
  }

  test('gecon is right over the whole range', () => {
    for (const size of [safeMin / 4, safeMin, 1, safeMax])
      expect(gecon(scale(identity(2), size), size)).toEqual([0, 1]);
    const root = Math.sqrt(safeMin);
    expect(gecon(diagonal(2, 2, [1 / root, 4 * root]), 1 / root)).toEqual([0, 4 * safeMin]);
    expect(gecon(diagonal(2, 2, [safeMax, safeMin]), safeMax)).toEqual([0, 0]);
    expect(gecon(diagonal(2, 2, [1, 0]), 1)).toEqual([0, 0]);
  });

  test('gecon reports NaN and Inf', () => {
    expect(gecon(identity(2), NaN)).toEqual([-5, NaN]);
    expect(gecon(identity(2), Infinity)).toEqual([-5, 0]);
    expect(gecon(diagonal(2, 2, [1, NaN]), 1)).toEqual([1, NaN]);
    expect(gecon(diagonal(2, 2, [Infinity, Infinity]), 1)).toEqual([1, 0]);
    expect(() => gecon(identity(2), -1)).toThrow(/argument 5 \(anorm\)/);
  });

  test('tbcon gives 0 where the inverse overflows', () => {
    const t = rounded(
      precision,
      tabulate(40, 40, (i, j) => (i === j ? 2 ** -30 : 1)),
    );
    set(t, 0, 1, -1);
    const [ab, rcond] = [storeBand(precision, t, 0, 2), reals(precision)];
    routines.tbcon('I', 'U', 'N', 40, 2, ab.data, ab.ld, rcond, null, null);
    expect(rcond[0]).toBe(0);
  });
});
