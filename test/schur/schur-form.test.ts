/** The routines that start from a Hessenberg or a Schur form. */
import { expect, test } from 'vitest';
import {
  add,
  adjoint,
  block,
  fromRows,
  get,
  identity,
  multiply,
  norm1,
  rounded,
  scale,
  subtract,
  tabulate,
  unitScale,
} from '../support/matrix';
import { describeEachPrecision } from '../support/precisions';
import { anySeed, between, forAll } from '../support/property';
import { randomMatrix, seededRandom } from '../support/random';
import { errorRatio, expectRatio } from '../support/ratios';
import {
  THRESHOLD,
  checkSchur,
  eigenvalueArrays,
  eigenvectorRatio,
  runGees,
  spectralDistance,
  unpackVectors,
} from '../support/schur';
import { allocate, store } from '../support/storage';
import { pass } from '../support/svd';

describeEachPrecision('Hessenberg and Schur forms', (precision) => {
  const { routines, complex, ulp } = precision;
  const rwork = complex ? [null] : [];
  const random = (n, seed, cols = n) => randomMatrix(precision, seededRandom(seed), n, cols);
  const schurOf = (n, seed) => runGees(precision, random(n, seed));
  const hessenbergOf = (a) => tabulate(a.rows, a.cols, (i, j) => (i <= j + 1 ? get(a, i, j) : 0));

  function runHseqr(a) {
    const n = a.rows;
    const [h, z, w] = [store(precision, a), allocate(precision, n, n), eigenvalueArrays(precision, n)];
    expect(routines.hseqr('S', 'I', n, 1, n, ...pass(h), ...w.arrays, ...pass(z), [0, 0], n)).toBe(0);
    return { values: w.read(), t: h.read(), z: z.read(), w };
  }

  test.each([1, precision.safeMin * 2 ** 10, precision.safeMax / 8])(
    'hseqr ignores and clears what lies below, at size %d',
    (size) => {
      const a = rounded(precision, scale(random(9, 1), size));
      checkSchur(precision, hessenbergOf(a), runHseqr(a));
    },
  );

  test('lahqr transforms only the given rows of Z', () => {
    const [n, a] = [7, hessenbergOf(random(7, 2))];
    const [h, z, w] = [store(precision, a), store(precision, identity(n)), eigenvalueArrays(precision, n)];
    expect(routines.lahqr(true, true, n, 1, n, ...pass(h), ...w.arrays, 2, 5, ...pass(z))).toBe(0);
    const whole = runHseqr(a);
    expect([h.read(), block(z.read(), 1, 0, 4, n)]).toEqual([whole.t, block(whole.z, 1, 0, 4, n)]);
    z.expectUnchanged((i) => i < 1 || i > 4);
  });

  test.each([1, precision.safeMin * 2 ** 30, precision.safeMax / 4])(
    'hsein finds the vectors of both sides, also from given ones, at size %d',
    (size) => {
      const [n, h] = [12, hessenbergOf(rounded(precision, scale(random(12, 3), size)))];
      const { values, w } = runHseqr(h);
      const [vl, vr, m, failures] = [allocate(precision, n, n), allocate(precision, n, n), [0], new Int32Array(n)];
      const run = (initv) =>
        routines.hsein(
          'B',
          'Q',
          initv,
          Array(n).fill(true),
          n,
          ...pass(store(precision, h)),
          ...w.arrays,
          ...pass(vl),
          ...pass(vr),
          n,
          m,
          null,
          ...rwork,
          failures,
          failures,
        );
      for (const initv of 'NU') {
        for (const v of [vl, vr]) v.data.set(store(precision, random(n, 4)).data);
        expect([run(initv), m[0]]).toEqual([0, n]);
        for (const [side, v] of Object.entries({ L: vl, R: vr })) {
          const vectors = unpackVectors(precision, values, v.read());
          expectRatio(side, eigenvectorRatio(precision, h, values, vectors, side), THRESHOLD);
        }
      }
      w.arrays[0][0] = 8 * size;
      expect([run('N') > 0, failures[0]]).toEqual([true, 1]);
    },
  );

  test('trevc3 scales the vectors of a defective matrix, whose elements would overflow', () => {
    const n = 60;
    const t = tabulate(n, n, (i, j) => (i > j ? 0 : i === j ? 1 : 1000));
    const [vl, vr] = [store(precision, identity(n)), store(precision, identity(n))];
    const work = [[0, 0], 3 * n, ...(complex ? [[0], n] : [])];
    expect(
      routines.trevc3('B', 'B', null, n, ...pass(store(precision, t)), ...pass(vl), ...pass(vr), n, [0], ...work),
    ).toBe(0);
    const values = Array(n).fill({ re: 1, im: 0 });
    expectRatio('left', eigenvectorRatio(precision, t, values, vl.read(), 'L'), THRESHOLD);
    expectRatio('right', eigenvectorRatio(precision, t, values, vr.read()), THRESHOLD);
  });

  test('trexc moves an eigenvalue to the row that it reports', () =>
    forAll(precision, 30, { seed: anySeed, from: between(1, 9), to: between(1, 9) }, ({ seed, from, to }) => {
      const before = schurOf(9, seed);
      const [t, q, first, last] = [store(precision, before.t, 1), store(precision, before.z), [from], [to]];
      expect(routines.trexc('V', 9, ...pass(t), ...pass(q), ...(complex ? [from, to] : [first, last, null]))).toBe(0);
      // A form that needs no work comes back as it is.
      const { values } = runGees(precision, t.read());
      checkSchur(precision, random(9, seed), { values, t: t.read(), z: q.read() });
      expect(Math.abs(last[0] - to)).toBeLessThan(2);
      const after = { re: get(t.read(), last[0] - 1, last[0] - 1).re, im: 0 };
      expect(spectralDistance([after], [{ re: before.values[first[0] - 1].re, im: 0 }])).toBeLessThan(1000 * ulp);
    }));

  function checkSylvester(name, trana, tranb, sign, a, b, c) {
    const [x, factor] = [store(precision, c, 1), [0]];
    const work = name === 'trsyl' ? [] : [...(complex ? [] : [null, 0]), null, 0];
    const matrices = [a, b].flatMap((m) => pass(store(precision, m)));
    const info = routines[name](trana, tranb, sign, a.rows, b.rows, ...matrices, ...pass(x), factor, ...work);
    const unit = unitScale(x.read());
    const solution = scale(x.read(), unit);
    const [left, right] = [trana === 'N' ? a : adjoint(a), scale(tranb === 'N' ? b : adjoint(b), sign)];
    const residual = subtract(add(multiply(left, solution), multiply(solution, right)), scale(c, factor[0] * unit));
    expectRatio(
      'the residual',
      errorRatio(norm1(residual), (norm1(a) + norm1(b)) * norm1(solution), 1, ulp),
      THRESHOLD,
    );
    return { info, factor: factor[0] };
  }

  test.each(['NN', 'NC', 'CN', 'CC'])("trsyl and trsyl3 solve Sylvester's equation %s", ([trana, tranb]) => {
    const [a, b, c] = [schurOf(37, 1).t, schurOf(26, 2).t, random(37, 3, 26)];
    expect(checkSylvester('trsyl', trana, tranb, 1, a, b, c)).toEqual({ info: 0, factor: 1 });
    expect(checkSylvester('trsyl3', trana, tranb, -1, a, b, c)).toEqual({ info: 0, factor: 1 });
  });

  test('trsyl scales a solution that would overflow, and reports a singular equation', () => {
    const a = tabulate(30, 30, (i, j) => (i > j ? 0 : i === j ? 0.125 : -1));
    const c = rounded(precision, scale(random(30, 1), precision.safeMax / 2 ** 20));
    const { info, factor } = checkSylvester('trsyl', 'N', 'N', 1, a, scale(identity(30), 0.125), c);
    expect([info, factor > 0 && factor < 1]).toEqual([0, true]);
    expect(checkSylvester('trsyl', 'N', 'N', -1, identity(2), identity(3), random(2, 1, 3)).info).toBe(1);
  });

  test('gebak refuses a permutation that leads outside', () => {
    const v = store(precision, identity(3));
    expect(() => routines.gebak('P', 'R', 3, 1, 2, [1, 1, 4], 3, ...pass(v))).toThrow('argument 6 (scale)');
    v.expectUnchanged();
  });

  if (complex) return;

  test('lanv2 keeps a form standard at the ends of the range', () => {
    const least = precision.safeMin * ulp;
    const sizes = [0, least, -3 * least, precision.safeMin, 1, -1 - ulp, precision.safeMax, -precision.safeMax];
    for (let code = 0; code < sizes.length ** 4; code++) {
      const given = [0, 1, 2, 3].map((digit) => sizes[(code >> (3 * digit)) & 7]);
      const all = precision.Array.of(...given, 0, 0, 0, 0, 0, 0);
      routines.lanv2(...Array.from(all, (_, i) => all.subarray(i)));
      const [a, b, c, d, , , , , cs, sn] = all;
      const unit = Math.max(precision.safeMin, ...given.map(Math.abs));
      const shrunk = ([p, q, r, s]) =>
        fromRows([
          [p / unit, q / unit],
          [r / unit, s / unit],
        ]);
      const q = fromRows([
        [cs, -sn],
        [sn, cs],
      ]);
      const error = norm1(subtract(multiply(shrunk(given), q), multiply(q, shrunk([a, b, c, d]))));
      const isStandard = c === 0 || (a === d && Math.sign(b) === -Math.sign(c));
      if (!(isStandard && error < THRESHOLD * ulp && Math.abs(cs * cs + sn * sn - 1) < 4 * ulp))
        expect.fail(`${given}`);
    }
  });
});
