import fc from 'fast-check';
import { expect, test } from 'vitest';
import { block, fromRows, identity, tabulate, transpose } from '../support/matrix';
import { describeEachPrecision, realOf } from '../support/precisions';
import { anySeed, between, forAll, portion, smallSize } from '../support/property';
import { seededRandom } from '../support/random';
import { largestDifference } from '../support/ratios';
import { allocate, store } from '../support/storage';
import { ANGLES, blockDiagonal, blocksOf, expectDecomposition, matrixWithAngles, middleFactor } from './support';

const LWORK = 10000;
const withLd = (arrays) => arrays.flatMap((a) => (a ? [a.data, a.ld] : [null, 1]));

describeEachPrecision('the CS decomposition', (precision) => {
  const { routines, complex, ulp } = precision;
  const room = () => new precision.Array(2);
  const work = () => (complex ? [room(), LWORK, room(), LWORK, null] : [room(), LWORK, null]);
  const problems = {
    seed: anySeed,
    m: fc.oneof(smallSize, between(20, 36)),
    rows: between(0, 100),
    cols: between(0, 100),
    kind: fc.constantFrom(...Object.keys(ANGLES)),
    mixed: fc.constantFrom(true, true, true, false),
  };

  /** With enough angles for the method of two SVDs. */
  const large = { ...problems, m: between(62, 66), rows: between(43, 57), cols: between(43, 57) };
  const sizes = [
    ['few', 24, problems],
    ['many', 4, large],
  ];

  function problem({ seed, m, rows, cols, kind, mixed }) {
    const random = seededRandom(seed);
    const [p, q] = [portion(rows, m), portion(cols, m)];
    const angles = Array.from({ length: Math.min(p, m - p, q, m - q) }, () => ANGLES[kind](Math.abs(random()), ulp));
    const x = matrixWithAngles(precision, random, m, p, q, angles, mixed);
    return { m, p, q, x, angles: angles.sort((a, b) => a - b) };
  }

  function orcsd({ m, p, q, x, angles }, jobs, trans, signs) {
    const stored = (a) => (trans === 'T' ? transpose(a) : a);
    const blocks = blocksOf(x, p, q).map((a) => store(precision, stored(a), 1));
    const factors = [p, m - p, q, m - q].map((n, i) => (jobs[i] === 'Y' ? allocate(precision, n, n, 2) : null));
    const theta = new precision.Array(angles.length);
    expect(
      routines.orcsd(...jobs, trans, signs, m, p, q, ...withLd(blocks), theta, ...withLd(factors), ...work()),
    ).toBe(0);
    return { theta, factors: factors.map((a) => a && stored(a.read())) };
  }

  test.each(sizes)('orcsd finds %s angles in either storage, with either signs and for any jobs', (_, runs, fields) => {
    const options = { trans: fc.constantFrom('N', 'T'), signs: fc.constantFrom('D', 'O'), left: between(0, 15) };
    forAll(precision, runs, { ...fields, ...options }, ({ trans, signs, left, ...rest }) => {
      const given = problem(rest);
      const { m, p, q, x, angles } = given;
      const { theta, factors } = orcsd(given, 'YYYY', trans, signs);
      const [u1, u2, v1t, v2t] = factors;
      const d = middleFactor(m, p, q, theta, signs);
      expectDecomposition(precision, x, blockDiagonal(u1, u2), d, blockDiagonal(v1t, v2t), theta);
      expect(largestDifference(theta, angles)).toBeLessThanOrEqual(5 * m * ulp);

      const jobs = factors.map((_, i) => ((left >> i) & 1 ? 'N' : 'Y'));
      const wanted = factors.map((a, i) => (jobs[i] === 'Y' ? a : null));
      expect(orcsd(given, jobs, trans, signs)).toEqual({ theta, factors: wanted });
    });
  });

  test.each(sizes)('orcsd2by1 finds %s angles, whichever dimension is the least', (_, runs, fields) => {
    forAll(precision, 1.5 * runs, fields, (given) => {
      const { m, p, q, x, angles } = problem(given);
      const [x11, , x21] = blocksOf(x, p, q).map((a) => store(precision, a, 1));
      const factors = [p, m - p, q].map((n) => allocate(precision, n, n, 2));
      const theta = new precision.Array(angles.length);
      expect(routines.orcsd2by1(...'YYY', m, p, q, ...withLd([x11, x21]), theta, ...withLd(factors), ...work())).toBe(
        0,
      );
      const [u1, u2, v1t] = factors.map((a) => a.read());
      const d = block(middleFactor(m, p, q, theta), 0, 0, m, q);
      expectDecomposition(precision, block(x, 0, 0, m, q), blockDiagonal(u1, u2), d, v1t, theta);
      expect(largestDifference(theta, angles)).toBeLessThanOrEqual(5 * m * ulp);
    });
  });

  /** The matrix of four bidiagonal blocks. */
  function blockForm(theta, phi) {
    const q = theta.length;
    const [c, s] = [Math.cos, Math.sin].map((f) => (i) => f(theta[i]));
    const [cPhi, sPhi] = [Math.cos, Math.sin].map((f) => (i) => f(phi[i] ?? 0));
    return tabulate(2 * q, 2 * q, (row, col) => {
      const [i, j, isTop] = [row % q, col % q, row < q];
      const [along, across] = isTop ? [c(i), -s(i)] : [s(i), c(i)];
      if (col < q) return j === i ? along * cPhi(i - 1) : j === i + 1 ? across * sPhi(i) : 0;
      return j === i ? across * cPhi(i) : j === i - 1 ? -along * sPhi(j) : 0;
    });
  }

  test('bbcsd diagonalizes any angles, also singular blocks and angles outside the first quadrant', () => {
    const kinds = { ...ANGLES, any: (u) => 14 * u - 7, quadrants: (u) => (Math.floor(4 * u) * Math.PI) / 2 };
    const kind = fc.constantFrom(...Object.keys(kinds));
    const fields = { seed: anySeed, q: between(1, 14), ofTheta: kind, ofPhi: kind, trans: fc.constantFrom('N', 'T') };
    forAll(precision, 50, fields, ({ seed, q, ofTheta, ofPhi, trans }) => {
      const random = seededRandom(seed);
      const draw = (length, name) => precision.Array.from({ length }, () => kinds[name](Math.abs(random()), ulp));
      const [theta, phi] = [draw(q, ofTheta), draw(q - 1, ofPhi)];
      const x = blockForm(theta, phi);
      const factors = [0, 1, 2, 3].map(() => store(precision, identity(q), 1));
      const blocks = Array.from({ length: 8 }, (_, k) => allocate(realOf(precision), q - (k % 2)).data);
      expect(
        routines.bbcsd(...'YYYY', trans, 2 * q, q, q, theta, phi, ...withLd(factors), ...blocks, room(), LWORK),
      ).toBe(0);
      const [u1, u2, v1t, v2t] = factors.map((a) => (trans === 'T' ? transpose(a.read()) : a.read()));
      const d = middleFactor(2 * q, q, q, theta);
      expectDecomposition(precision, x, blockDiagonal(u1, u2), d, blockDiagonal(v1t, v2t), theta);
      blocksOf(d, q, q).forEach((diagonal, k) => {
        const expected = Array.from(theta, (_, i) => diagonal.re[i * (q + 1)]);
        expect(largestDifference(blocks[2 * k], expected)).toBeLessThan(2 * ulp);
        expect([...blocks[2 * k + 1], ...phi].every((value) => value === 0)).toBe(true);
      });
    });
  });

  test.each([
    ['orbdb6', [1, 2, 2], [0, 0, 2]],
    ['orbdb6', [1, 2, 0], [0, 0, 0]],
    ['orbdb5', [1, 2, 2], [0, 0, 2 / 3]],
    ['orbdb5', [1, 2, 0], [0, 0, 1]],
    ['orbdb5', [0, 0, 0], [0, 0, 1]],
  ])('%s takes %j to %j, against a basis of the first two coordinates', (name, x, expected) => {
    const x1 = store(precision, fromRows([x.slice(0, 2)]), 1);
    const x2 = store(precision, fromRows([x.slice(2)]));
    const q1 = store(
      precision,
      fromRows([
        [0.6, 0.8],
        [-0.8, 0.6],
      ]),
    );
    const q2 = store(precision, fromRows([[0, 0]]));
    expect(routines[name](2, 1, 2, ...withLd([x1, x2, q1, q2]), room(), 2)).toBe(0);
    expect(largestDifference([...x1.read().re, ...x2.read().re], expected)).toBeLessThan(2 * ulp);
  });
});
