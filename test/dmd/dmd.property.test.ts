import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  adjoint,
  adjointTimes,
  block,
  diagonal,
  fromRows,
  get,
  identity,
  multiply,
  normFrobenius,
  rounded,
  scale,
  subtract,
  tabulate,
  zeros,
} from '../support/matrix';
import { describeEachPrecision, realOf } from '../support/precisions';
import { anySeed, between, forAll } from '../support/property';
import { expectAgreement } from '../support/qr';
import { matrixWithSpectrum, randomMatrix, randomOrthonormal, seededRandom } from '../support/random';
import { allocate, readMatrix, store } from '../support/storage';

const columns = (a, count, first = 0) => block(a, 0, first, a.rows, count);
const column = (values) => tabulate(values.length, 1, (i) => values[i]);

describeEachPrecision('the dynamic mode decomposition', (precision) => {
  const { routines, complex } = precision;
  const agree = (what, actual, expected, norm = 4) => expectAgreement(precision, what, actual, expected, norm);

  /** Makes a query and then the call, with room for n Ritz pairs. `start` gives the arguments before NRNK. */
  function run(name, start, m, rows, n, { nrnk = -1, tol = 0.001 }) {
    const [z, b, w] = [m, rows, n].map((height) => allocate(precision, height, n, 1));
    const [k, res] = [[-1], allocate(realOf(precision), n)];
    const eigs = complex ? [allocate(precision, n)] : [allocate(precision, n), allocate(precision, n)];
    const works = [...(complex ? [precision] : []), realOf(precision)].map((kind) => new kind.Array(4 * (m + n) + 8));
    const call = (sizes) =>
      routines[name](
        ...start,
        nrnk,
        tol,
        k,
        ...eigs.map(({ data }) => data),
        z.data,
        z.ld,
        res.data,
        b.data,
        b.ld,
        w.data,
        w.ld,
        null,
        1,
        ...[...works, iwork].flatMap((work, i) => [work, sizes[i]]),
      );
    const iwork = [0];
    expect(call([-1, -1, -1])).toBe(0);
    const info = call([...works, iwork].map((work) => work[0]));
    const [re, im] = eigs.map((part) => part.read());
    const values = complex ? re : { ...re, im: im.re };
    const kept = (stored) => columns(stored.read(), k[0]);
    return {
      info,
      k: k[0],
      eigs: values,
      z: kept(z),
      b: kept(b),
      w: block(w.read(), 0, 0, k[0], k[0]),
      res: res.read().re,
      works,
    };
  }

  function gedmd(x, y, { jobs = 'N', jobz = 'V', jobr = 'R', jobf = 'R', whtsvd = 1, ...rest } = {}) {
    const [sx, sy] = [store(precision, x, 1), store(precision, y, 2)];
    const start = [jobs, jobz, jobr, jobf, whtsvd, x.rows, x.cols, sx.data, sx.ld, sy.data, sy.ld];
    const result = run('gedmd', start, x.rows, x.rows, x.cols, rest);
    return { ...result, x: sx.read(), y: sy.read(), values: [...result.works.at(-1).subarray(0, x.cols)] };
  }

  /** The complex vectors that the columns stand for. */
  function unfolded(z, eigs) {
    if (complex) return z;
    return tabulate(z.rows, z.cols, (i, j) => {
      const sign = Math.sign(eigs.im[j]);
      const first = sign < 0 ? j - 1 : j;
      return { re: get(z, i, first).re, im: sign && sign * get(z, i, first + 1).re };
    });
  }

  /** Checks that the vectors are of norm 1 and leave residuals that are orthogonal to U, and returns those. */
  function checkRitzPairs(a, u, vectors, { k, eigs, res }) {
    const z = unfolded(vectors, eigs);
    const lambda = tabulate(k, k, (i, j) => (i === j ? get(eigs, i, 0) : 0));
    const residuals = subtract(multiply(a, z), multiply(z, lambda));
    const norms = (matrix) => tabulate(k, 1, (j) => normFrobenius(columns(matrix, 1, j)));
    agree('U^H U', adjointTimes(u, u), identity(k));
    agree(
      'the norms of Z',
      norms(z),
      tabulate(k, 1, () => 1),
    );
    agree('U^H (A Z - Z Lambda)', adjointTimes(u, residuals), zeros(k, k));
    agree('RES', column(res.subarray(0, k)), norms(residuals));
    return residuals;
  }

  function snapshots(seed, m, n, values = Array.from({ length: n }, (_, i) => 2 - i / n)) {
    const random = seededRandom(seed);
    const a = scale(randomMatrix(precision, random, m, m), 1 / Math.sqrt(m));
    const x = matrixWithSpectrum(precision, random, m, n, values);
    return { a, x, y: rounded(precision, multiply(a, x)), values };
  }

  describe.each([1, 2, 3, 4])('with the SVD of WHTSVD = %i', (whtsvd) => {
    const jobs = fc.constantFrom(...'NSCY');

    test('gedmd gives Ritz pairs, their residuals, and the products with A', () => {
      const factor = fc.constantFrom(1, precision.safeMax / 8, precision.safeMin * 2 ** 14);
      const fields = {
        seed: anySeed,
        n: between(1, 12),
        more: between(0, 20),
        jobs,
        jobf: fc.constantFrom('R', 'E'),
        factor,
      };
      forAll(precision, 6, fields, ({ seed, n, more, jobs, jobf, factor }) => {
        const { a, x, y, values } = snapshots(seed, n + more, n);
        const result = gedmd(scale(x, factor), scale(y, factor), { jobs, jobf, whtsvd });
        const { x: u, z, w, b } = result;
        expect([result.info, result.k]).toEqual([0, n]);
        agree('U U^H X', multiply(u, adjointTimes(u, x)), x);
        agree('U W', multiply(u, w), z);
        agree('B', b, multiply(a, jobf === 'R' ? u : z));
        agree('Y', unfolded(result.y, result.eigs), checkRitzPairs(a, u, z, result));
        if (jobs === 'N') agree('the singular values', scale(column(result.values), 1 / factor), column(values));
      });
    });

    test('gedmd keeps the singular vectors that NRNK and TOL select', () => {
      const { a, x, y } = snapshots(1, 9, 6, [1, 0.6, 0.36, 0.2, 0.02]);
      for (const [nrnk, tol, k] of [
        [-1, 0.5, 2],
        [-2, 0.5, 4],
        [3, 0.9, 3],
        [1, 0, 1],
      ]) {
        const result = gedmd(x, y, { whtsvd, nrnk, tol });
        expect(result.k).toBe(k);
        checkRitzPairs(a, columns(result.x, k), result.z, result);
      }
      expect(gedmd(diagonal(4, 3, [0, 2, 0]), diagonal(4, 3, [0, 6, 0]), { whtsvd, nrnk: 3 })).toMatchObject({
        k: 1,
        values: [2, 0, 0],
      });
    });

    test('gedmdq gives the Ritz pairs of a trajectory in each form', () => {
      const fields = {
        seed: anySeed,
        pairs: between(1, 10),
        more: between(0, 8),
        jobs,
        jobz: fc.constantFrom(...'VFQ'),
      };
      forAll(precision, 6, fields, ({ seed, pairs, more, jobs, jobz }) => {
        // A cyclic shift, slightly disturbed, keeps the snapshots independent.
        const [m, n, random] = [pairs + more, pairs + 1, seededRandom(seed)];
        const order = Math.min(m, n);
        const basis = randomOrthonormal(precision, random, m);
        const shift = tabulate(m, m, (i, j) => Number(i === (j + 1) % m) + random() / (4 * m));
        const a = multiply(basis, shift, adjoint(basis));
        const states = [columns(basis, 1)];
        while (states.length < n) states.push(multiply(a, states.at(-1)));
        const f = tabulate(m, n, (i, j) => get(states[j], i, 0));

        const solve = (jobq) => {
          const [sf, x, y] = [
            store(precision, f, 1),
            allocate(precision, order, pairs, 1),
            allocate(precision, order, n, 2),
          ];
          const start = [jobs, jobz, 'R', jobq, 'R', 'R', whtsvd, m, n, sf.data, sf.ld, x.data, x.ld, y.data, y.ld];
          return { ...run('gedmdq', start, m, order, pairs, {}), f: sf, x: x.read(), r: y.read() };
        };
        const result = solve('Q');
        expect([result.info, result.k]).toEqual([0, pairs]);
        const q = columns(result.f.read(), order);
        const u = multiply(q, result.x);
        agree('Q R', multiply(q, result.r), f);
        agree('Q B', multiply(q, result.b), multiply(a, u));
        const z =
          jobz === 'V'
            ? result.z
            : jobz === 'F'
              ? multiply(result.z, result.w)
              : multiply(q, block(result.z, 0, 0, order, pairs));
        checkRitzPairs(a, u, z, result);

        const { f: reflectors, works } = solve('N');
        routines.orgqr(m, order, order, reflectors.data, reflectors.ld, works[0], [0, 0], order);
        agree('Q from its reflectors', readMatrix(precision, reflectors.data, m, order, reflectors.ld), q);
        const values = complex ? works[1].subarray(0, pairs) : works[0].subarray(order, order + pairs);
        if (jobs === 'N')
          agree('the singular values', column([Math.hypot(...values)]), column([normFrobenius(columns(f, pairs))]));
      });
    });
  });

  test('gedmd gives the same values without vectors, and then leaves Y as it is', () => {
    const { x, y } = snapshots(2, 8, 5);
    const [full, factored, bare] = [{}, { jobz: 'F', jobr: 'N' }, { jobz: 'N', jobr: 'N', jobf: 'N' }].map((jobs) =>
      gedmd(x, y, jobs),
    );
    expect([factored.eigs, factored.w, bare.eigs, bare.y]).toEqual([full.eigs, full.w, full.eigs, y]);
  });

  test('gedmd warns of a zero snapshot whose image is not zero, and clears that if asked', () => {
    const [x, y] = [
      diagonal(2, 2, [2, 0]),
      fromRows([
        [6, 1],
        [0, 1],
      ]),
    ];
    for (const [jobs, cleared] of [
      ['S', 1],
      ['C', 0],
    ]) {
      const result = gedmd(x, y, { jobs, jobr: 'N' });
      expect([result.info, result.k, result.eigs.re[0], result.y.re[3]]).toEqual([4, 1, 3, cleared]);
    }
  });

  test('gedmd reports void input and an operator that overflows, and refuses X = 0', () => {
    expect(gedmd(zeros(3, 0), zeros(3, 0))).toMatchObject({ info: 1, k: 0 });
    expect(gedmd(column([precision.safeMin]), column([precision.safeMax])).info).toBe(3);
    expect(() => gedmd(zeros(3, 2), identity(3))).toThrow('argument 8 (x)');
  });
});
