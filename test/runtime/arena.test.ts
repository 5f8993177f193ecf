/** createArena. The tests of test/blas also put their operands in arenas. */
import { execFileSync } from 'node:child_process';
import * as lapack from 'lapack-ts';
import { describe, expect, test } from 'vitest';
import { describeEachBackend } from '../support/precisions';

const { createArena, daxpy, dcopy, ddot, dger, dsdot, dsyr2, idamax, isamax } = lapack;

const counting = (x) => x.map((_, i) => i % 7);
const filled = (arena, values) => {
  const x = arena[`float${8 * values.BYTES_PER_ELEMENT}`](values.length);
  x.set(values);
  return x;
};

function inFreshProcess(prelude, body, ...flags) {
  const input = `${prelude}\nconst lapack = require('./dist/index.cjs');\n(async () => {${body}})().then((x) => console.log(JSON.stringify(x)));`;
  const options = { cwd: new URL('../..', import.meta.url), encoding: 'utf8', input };
  return JSON.parse(execFileSync(process.execPath, flags, options));
}

describeEachBackend('an arena', () => {
  test('hands out every byte, in disjoint arrays of zeros', () => {
    const lengths = [1, 3, 65, 0, 33, 1, 67, 5, 1, 35];
    const arena = createArena(12 * lengths.reduce((sum, n) => sum + n));
    const arrays = lengths.flatMap((n) => [arena.float32(n), arena.float64(n)]);
    expect(arrays).toEqual(lengths.flatMap((n) => [new Float32Array(n), new Float64Array(n)]));
    arrays.forEach((x, i) => x.fill(i));
    expect(arrays.filter((x, i) => x.some((value) => value !== i))).toEqual([]);
    expect(() => arena.float32(1)).toThrow(
      new RangeError('arena.float32: length 1 needs 4 bytes, and 0 of 2532 are left'),
    );
  });

  test('stays usable after a refusal', () => {
    const { float64 } = createArena(16);
    expect(() => float64(3)).toThrow(RangeError);
    expect(float64(2)).toHaveLength(2);
  });

  test.each([
    [-1, RangeError],
    [1.5, RangeError],
    [NaN, RangeError],
    [5e9, RangeError],
    ['8', TypeError],
    [undefined, TypeError],
  ])('refuses the size %s', (size, Failure) => {
    expect(() => createArena(size)).toThrow(Failure);
    expect(() => createArena(size)).toThrow('createArena: bytes is ');
    expect(() => createArena(8).float64(size)).toThrow(Failure);
    expect(() => createArena(8).float32(size)).toThrow('arena.float32: length ');
  });

  test.each([1, 2, 3, 7, 8, 9, -1, -8])('takes vectors that overlap, %i apart, in order', (shift) => {
    const run = (x) => {
      const [from, to] = shift > 0 ? [x, x.subarray(shift)] : [x.subarray(-shift), x];
      daxpy(200, 1, from, 1, to, 1);
      const sums = x.slice();
      dcopy(200, from, 1, to, 1);
      return [sums, x];
    };
    const x = counting(new Float64Array(210));
    expect(run(filled(createArena(2000), x))).toEqual(run(x));
  });

  test('takes vectors of two arenas', () => {
    const [x, y] = [0, 1].map(() => createArena(1600).float64(200));
    daxpy(200, 2, x.fill(3), 1, y.fill(1), 1);
    expect([x, y]).toEqual([3, 7].map((value) => new Float64Array(200).fill(value)));
  });

  test.each([
    [idamax, Float64Array],
    [isamax, Float32Array],
  ])('finds the first largest element, and NaN only in first place', (iamax, Type) => {
    const x = filled(createArena(2000), counting(new Type(203)));
    const indices = [202, 150, 37].map((at) => ((x[at] = -9), (x[at - 1] = NaN), iamax(203, x, 1)));
    x[0] = NaN;
    expect([...indices, iamax(203, x, 1)]).toEqual([203, 151, 38, 1]);
  });

  test('leaves the sum of dsdot in double precision', () => {
    const x = createArena(800).float32(200).fill(4097);
    expect(dsdot(200, x, 1, x, 1)).toBe(200 * 4097 ** 2);
  });

  test.each(['an arena', 'none'])('in %s, a zero factor keeps an Inf from its column, as in the reference', (home) => {
    const n = 64;
    const arena = createArena(32 * n * n);
    const ones = (length) => (home === 'none' ? new Float64Array(length) : arena.float64(length)).fill(1);
    const [a, b, x, y] = [ones(n * n), ones(n * n), ones(n), ones(n)];
    [x[0], x[5], y[5]] = [Infinity, 0, 0];
    dger(n, n, 1, x, 1, y, 1, a, n);
    dsyr2('U', n, 1, x, 1, y, 1, b, n);
    expect([a[5 * n], b[5 * n], a[6 * n], b[6 * n], a[6 * n + 1], b[6 * n + 1]]).toEqual([
      1,
      1,
      Infinity,
      Infinity,
      2,
      3,
    ]);
  });

  test('serves a predicate while another call runs', () => {
    const x = createArena(1600).float64(200).fill(1);
    const [count, wr] = [[0], [0, 0]];
    const select = (re) => re * ddot(200, x, 1, x, 1) > 400;
    expect(lapack.dgees('N', 'S', select, 2, [1, 0, 5, 3], 2, count, wr, [0, 0], null, 1, [0], 6, [false, false])).toBe(
      0,
    );
    expect([count[0], ...wr.map(Math.round)]).toEqual([1, 3, 1]);
  });
});

describe('in a process of its own', () => {
  /** Every routine of levels 1 and 2 that has arrays to speak of, on whole numbers, whose sums are exact. */
  const ALL_CALLS = `
    const n = 130;
    const arena = lapack.createArena(4e7);
    const results = [(length) => arena.float64(length), (length) => new Float64Array(length)].map((make) =>
      require('./build/signatures.json').filter(({ name }) => CHOSEN.test(name)).map(({ name, params }) => {
        const scalars = { n, m: n, lda: n, k: 70, kl: 30, ku: 30, trans: 'N', uplo: 'L', diag: 'U' };
        const args = params.map(({ name, array }) => {
          if (!array) return scalars[name] ?? (name.startsWith('inc') ? 1 : 2);
          const x = make(/^ap?$/.test(name) ? n * n : n);
          for (let i = 0; i < x.length; i++) x[i] = x.length > n ? +(i % 31 === 0) : (i % 3) + 1;
          return x;
        });
        globalThis.running = name;
        return JSON.stringify([lapack[name](...args), args]);
      }),
    );`;
  const NAMES =
    'dasum daxpby daxpy dcopy ddot dgbmv dgemv dger dnrm2 drot drotm dsbmv dscal dspmv dspr dspr2 dswap dsymv dsyr dsyr2 dtbmv dtbsv dtpmv dtpsv dtrmv dtrsv idamax';
  const CHOSEN = `const CHOSEN = /^(${NAMES.replaceAll(' ', '|')})$/;`;
  const AGREE = 'results[0].filter((result, i) => result === results[1][i]).length';
  const count = NAMES.split(' ').length;

  test('every routine runs a kernel in the arena, and agrees with JavaScript', () => {
    const spy = `${CHOSEN}
      const { Instance } = WebAssembly;
      const seen = new Set();
      WebAssembly.Instance = function (module, imports) {
        const { exports } = new Instance(module, imports);
        if (!(imports?.env.memory.buffer instanceof ArrayBuffer)) return { exports };
        const watched = Object.entries(exports).map(([name, kernel]) => [name, (...args) => (seen.add(running), kernel(...args))]);
        return { exports: Object.fromEntries(watched) };
      };`;
    expect(inFreshProcess(spy, `${ALL_CALLS} return [[...seen].sort().join(' '), ${AGREE}];`)).toEqual([NAMES, count]);
  });

  const compiles = (kernels) => `const { Module } = WebAssembly; let left = ${kernels};
    WebAssembly.Module = function (bytes) { if (bytes.length < 100 || left-- > 0) return new Module(bytes); throw new Error('refused'); };`;

  test.each([
    ['no WebAssembly', 'delete globalThis.WebAssembly;'],
    ['no WebAssembly memory', "WebAssembly.Memory = function () { throw new Error('refused'); };"],
    ...[0, 2, 4].map((kernels) => [`only ${kernels} kernels that compile`, compiles(kernels)]),
  ])('with %s the results are the same', (_, restriction) => {
    expect(inFreshProcess(CHOSEN + restriction, `${ALL_CALLS} return ${AGREE};`)).toBe(count);
  });

  test('an arena lives as long as its last array', () => {
    const body = `
      let x = lapack.createArena(1600).float64(200).fill(1);
      const buffer = new WeakRef(x.buffer);
      const collect = () => new Promise((resolve) => setTimeout(() => resolve(gc())));
      await collect();
      const sum = lapack.ddot(200, x, 1, x, 1);
      x = null;
      await collect();
      return [sum, buffer.deref() === undefined];`;
    expect(inFreshProcess('', body, '--expose-gc')).toEqual([200, true]);
  });
});
