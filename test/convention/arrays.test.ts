/** Legal Fortran keeps its meaning: aliased, interleaved and unreferenced arrays, and workspace. */
import Complex128 from '@stdlib/complex/float64/ctor/lib/index.js';
import * as lapack from 'lapack-ts';
import { expect, test } from 'vitest';
import { adjointTimes, block, get, set, tabulate } from '../support/matrix';
import { describeEachPrecision, realOf } from '../support/precisions';
import { signatures } from '../support/signatures';
import { allocate, nanArray, readMatrix, store } from '../support/storage';
import { call, contents, outcome, sampleArguments } from './sample-call';

describeEachPrecision('arrays', (precision) => {
  const { routines, width } = precision;
  const signatureOf = (base) => signatures.find(({ name }) => name === precision.name(base));
  /** Small positive integers, with which products are exact. */
  const integers = (rows, cols) =>
    tabulate(rows, cols, (i, j) => ({
      re: 1 + ((3 * i + 5 * j * j) % 11),
      im: precision.complex ? 1 + ((i * j) % 5) : 0,
    }));
  const at = (a, i, j) => a.data.subarray(width * (i + j * a.ld));

  test('a long output that is written in several runs keeps what lies between them', () => {
    const [n, ltb] = [9, 9 * 120];
    const a = tabulate(n, n, (i, j) => Math.cos(i * j) + (i + j) / 8);
    const [typed, plain] = [new precision.Array(width * ltb).fill(7), new Array(width * ltb).fill(7)].map((tb) => {
      const pivots = [new Int32Array(n), new Int32Array(n)];
      routines.sytrf_aa_2stage('L', n, store(precision, a).data, n, tb, ltb, ...pivots, nanArray(precision, 1), 32 * n);
      return [...tb];
    });
    expect(typed).toEqual(plain);
    const runs = typed.filter((x, k) => x !== 7 && typed[k + 1] === 7);
    expect(runs.length).toBeGreaterThanOrEqual(n);
  });

  test('two rows of one matrix can be swapped, one of them backwards', () => {
    const before = integers(3, 4);
    const a = store(precision, before, 1);
    routines.swap(4, at(a, 0, 0), a.ld, at(a, 2, 0), -a.ld);
    expect(a.read()).toEqual(tabulate(3, 4, (i, j) => (i === 1 ? get(before, i, j) : get(before, 2 - i, 3 - j))));
  });

  // Long columns are copied by another path than short ones.
  test.each([2, 100])('a block of order %i takes the product of two overlapping blocks of its matrix', (n) => {
    const expected = integers(2 * n + 1, n);
    const a = store(precision, expected, 1);
    const product = adjointTimes(block(expected, 0, 0, n, n), block(expected, 1, 0, n, n));
    for (let j = 0; j < n; j++) for (let i = 0; i < n; i++) set(expected, n + 1 + i, j, get(product, i, j));
    routines.gemm('C', 'N', n, n, n, 1, at(a, 0, 0), a.ld, at(a, 1, 0), a.ld, 0, at(a, n + 1, 0), a.ld);
    expect(a.read()).toEqual(expected);
  });

  const forbidden = () => expect.unreachable("a method of the caller's ran");
  class Subclass extends precision.Array {
    constructor(rows, cols) {
      super(rows * cols);
    }
    get length() {
      return 7;
    }
  }
  for (const key of ['buffer', 'byteOffset', 'set', 'subarray', 'fill', Symbol.toStringTag])
    Object.defineProperty(Subclass.prototype, key, { get: forbidden });

  test.each([
    ['is of a subclass', (length) => new Subclass(length, 1)],
    ['has methods', (length) => Object.assign(new precision.Array(length), { set: forbidden, subarray: forbidden })],
  ])('a typed array that %s counts only for its elements', (_, make) => {
    const n = 96;
    const run = (make) => {
      const { data, ld } = store(precision, integers(n, n), 1);
      const [a, c] = [data, data].map((values) => Object.assign(make(values.length), values));
      const alpha = Object.assign(make(width), [2]);
      routines.gemm('N', 'N', n, n, n, alpha, a, ld, a, ld, 1, c, ld);
      routines.axpy(n, alpha, a, 1, c, 1);
      return Array.from(data, (_, i) => c[i]).join();
    };
    expect(run(make)).toBe(run((length) => new precision.Array(length)));
  });

  test('scalars can lie inside the matrix', () => {
    const a = store(
      precision,
      tabulate(2, 3, (i, j) => (i === 0 ? [3, 4, 0][j] : 7)),
    );
    routines.larfg(2, at(a, 0, 0), at(a, 0, 1), a.ld, at(a, 0, 2));
    [-5, 7, 0.5, 7, 1.6, 7].forEach((value, i) => expect(a.read().re[i]).toBeCloseTo(value, 6));
  });

  test('the five matrices of a GSVD can be interleaved blocks of one', () => {
    const [signature, n, ld] = [signatureOf('ggsvd3'), 3, 15];
    const [apart, together] = [sampleArguments(signature), sampleArguments(signature)];
    const names = ['a', 'u', 'b', 'v', 'q'];
    const read = (args, name) => readMatrix(precision, args[name], n, n, args[`ld${name}`]);
    const whole = store(
      precision,
      tabulate(ld, n, (i, j) => get(read(apart, names[Math.floor(i / n)]), i % n, j)),
    );
    names.forEach((name, i) => Object.assign(together, { [name]: at(whole, n * i, 0), [`ld${name}`]: ld }));
    expect([call(signature, apart), call(signature, together)]).toEqual([0, 0]);
    for (const name of names) expect(read(together, name)).toEqual(read(apart, name));
  });

  test('an array that no job asks for may be null, a dummy or another argument', () => {
    const signature = signatureOf('ggsvd3');
    const run = (choose) => {
      const args = { ...sampleArguments(signature), jobu: 'N', jobv: 'N', jobq: 'N', ldu: 1, ldv: 1, ldq: 1 };
      const unused = choose(args);
      expect(call(signature, { ...args, u: unused, v: unused, q: unused })).toBe(0);
      return args;
    };
    const expected = run(() => null);
    const dummy = allocate(precision, 1);
    expect(run(() => dummy.data)).toEqual(expected);
    expect(run(({ a }) => a)).toEqual(expected);
    dummy.expectUnchanged();
  });

  test('A and B may be null when alpha is 0, and C may hold NaN when beta is 0', () => {
    const c = allocate(precision, 2, 2, 1);
    routines.gemm('N', 'N', 2, 2, 2, 0, null, 2, null, 2, 0, c.data, c.ld);
    expect(c.read()).toEqual(tabulate(2, 2, () => 0));
  });

  test('a plain output may have holes, and keeps those that are not written', () => {
    const b = new Array(4 * width);
    routines.lacpy('U', 2, 2, new Array(4 * width).fill(5), 2, b, 2);
    expect(Array.from(b)).toEqual([5, undefined, 5, 5].flatMap((x) => Array(width).fill(x)));
  });

  test('what a plain array holds outside the written part is not rounded', () => {
    const a = new Array(4 * width).fill(0.1);
    routines.lascl('U', 0, 0, 1, 2, 2, 2, a, 2);
    const doubled = precision.round(0.2);
    expect(a).toEqual([doubled, 0.1, doubled, doubled].flatMap((x) => Array(width).fill(x)));
  });

  test.each(['geqrf', 'gesvd', 'ggsvd3'])('%s refuses a frozen output before it writes another', (base) => {
    const signature = signatureOf(base);
    const sample = sampleArguments(signature);
    const [before, { arrays: after }] = [contents(signature, sample), outcome(signature)];
    const written = Object.keys(after).filter((name) => String(after[name]) !== String(before[name]));
    expect(written.length).toBeGreaterThan(2);
    for (const name of written) {
      const args = { ...sampleArguments(signature), [name]: Object.freeze(Array.from(sample[name])) };
      expect(() => call(signature, args)).toThrow(`(${name}) is frozen, must be writable`);
      expect(contents(signature, args)).toEqual(before);
    }
  });

  test('an array may be frozen if the job does not store into it, or sealed', () => {
    const [a, s] = [Object.freeze([-3, 0]), Object.seal([0])];
    const run = (jobu) =>
      routines.gesvd(jobu, 'N', 1, 1, a, 1, s, null, 1, null, 1, [0, 0], 5, ...(width > 1 ? [null] : []));
    expect([run('N'), s]).toEqual([0, [3]]);
    expect(() => run('O')).toThrow('(a) is frozen');
  });

  test('WORK needs one element, whatever LWORK says', () => {
    const signature = signatureOf('geqrf');
    const expected = outcome(signature);
    expected.arrays.work.length = width;
    const args = { ...sampleArguments(signature), work: nanArray(precision, 1), lwork: 2 ** 31 - 1 };
    expect(outcome(signature, args)).toEqual(expected);
  });

  test('a query leaves the data alone', () => {
    const [a, tau, work] = [allocate(precision, 3, 3), allocate(precision, 3), allocate(precision, 2)];
    expect(routines.geqrf(3, 3, a.data, 3, tau.data, work.data, -1)).toBe(0);
    expect(get(work.read(), 0, 0)).toEqual({ re: 96, im: 0 });
    work.expectUnchanged((i) => i > 0);
    for (const array of [a, tau]) array.expectUnchanged();
  });

  test('a query checks the dimensions', () => {
    expect(() => routines.geqrf(3, 3, null, 2, null, [0, 0], -1)).toThrow('argument 4 (lda)');
  });

  test.each([
    [2 ** 24, 2 ** 24],
    [2 ** 24 + 1, 2 ** 24 + 2],
    [2 ** 25 - 3, 2 ** 25 - 2],
    [2 ** 25 + 1, 2 ** 25 + 4],
    [2 ** 30 + 1, 2 ** 30 + 128],
  ])('a workspace size of %i is not rounded down', (n, single) => {
    for (const work of [nanArray(precision, 1), [0, 0]]) {
      routines.geqr(1, n, null, 1, Array(10).fill(0), -1, work, -1);
      expect(work[0]).toBe(realOf(precision).prefix === 's' ? single : n);
    }
  });
});

test("stdlib's complex numbers are scalars", () => {
  const x = [1, 2];
  lapack.zscal(1, new Complex128(3, 4), x, 1);
  expect(x).toEqual([-5, 10]);
});

test('single-precision results are rounded', () => {
  expect(lapack.slapy2(1, 1)).toBe(Math.fround(Math.SQRT2));
  expect(lapack.cdotu(1, [0.1, 0.1], 1, [3, 0], 1)).toEqual({
    re: Math.fround(3 * Math.fround(0.1)),
    im: Math.fround(3 * Math.fround(0.1)),
  });
});
