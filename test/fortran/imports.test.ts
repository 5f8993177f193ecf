import { isDeepStrictEqual } from 'node:util';
import { LapackError, ilaenv, setXerbla } from 'lapack-ts';
import { FortranStop, fortranImports } from 'lapack-ts/fortran';
import { describe, expect, onTestFinished, test } from 'vitest';
import { isStored, outcome, sampleArguments, sampled, widthOf } from '../convention/sample-call';
import { STORAGE, hasInfo, signatures } from '../support/signatures';
import { FakeModule } from './module';

/** The sample call through pointers, with its outcome in the form of the direct call's. */
function outcomeByPointers(module: FakeModule, signature, { grows = false, lengths = true } = {}) {
  const args = sampleArguments(signature);
  const { name, params, result } = signature;
  module.top = 16;
  const pointers = params.map((param) => {
    const { type, takes } = param;
    const value = args[param.name];
    if (type === 'char' || type === 'text') return module.put(isStored(param) ? value[0] : value);
    if (isStored(param)) return module.put(value);
    if (!takes)
      return module.put(STORAGE[type].from(widthOf(type) === 2 ? [value.re ?? value, value.im ?? 0] : [value]));
    const select = (...given) => {
      if (grows) module.memory.grow(1);
      const values = given.map((pointer) => module.read(STORAGE[takes[0]], pointer, 2));
      return Number(value(...values.map(([re, im]) => (widthOf(takes[0]) === 2 ? { re, im } : re))));
    };
    return module.procedure(select, takes.length);
  });
  const hidden = params
    .filter(({ type }) => lengths && (type === 'char' || type === 'text'))
    .map(({ name }) => args[name].length);
  const complexResult = result && widthOf(result.type) === 2 ? [module.double(0, 0)] : [];
  let value = module.env[`${name}_`](...complexResult, ...pointers, ...hidden);

  if (hasInfo(signature)) [value] = module.read(Int32Array, pointers.at(-1), 1);
  else if (result?.type === 'bool') value = { 0: false, 1: true }[value];
  else if (complexResult.length > 0) {
    const [re, im] = module.read(STORAGE[result.type], complexResult[0], 2);
    value = { re, im };
  }
  const arrays = params.flatMap((param, i) => {
    if (!isStored(param) || (hasInfo(signature) && i === params.length - 1)) return [];
    const given = args[param.name];
    return [
      [
        param.name,
        param.type === 'char'
          ? [module.text(pointers[i], 1)]
          : module.read(given.constructor, pointers[i], given.length),
      ],
    ];
  });
  return { result: value, arrays: Object.fromEntries(arrays) };
}

describe('a call by pointers is the direct call', () => {
  const module = new FakeModule();
  const expectSame = (signature, options?) => {
    const [actual, expected] = [outcomeByPointers(module, signature, options), outcome(signature)];
    if (!isDeepStrictEqual(actual, expected)) expect(actual).toStrictEqual(expected);
  };

  test.each(sampled)('%s', (_, signature) => expectSame(signature));

  test('also from C, which passes no lengths', () => {
    for (const [, signature] of sampled.filter(([name]) => /^(ilaenv|dlamch|zgemm|dgesvx)$/.test(name)))
      expectSame(signature, { lengths: false });
  });

  test('also if the memory grows, between calls or within a predicate', () => {
    const asking = sampled.filter(([, { params }]) => params.some(({ takes }) => takes));
    expect(asking.length).toBeGreaterThan(0);
    for (const [, signature] of asking) {
      const sorted = { ...signature, sample: { ...signature.sample, sort: 'S' } };
      const size = module.memory.buffer.byteLength;
      for (const grows of [false, true, false]) expectSame(sorted, { grows });
      expect(module.memory.buffer.byteLength).toBeGreaterThan(size);
    }
  });
});

test('every routine is there, and under the name that f2c gives it too', () => {
  const env = fortranImports(() => ({}));
  const names = signatures.flatMap(({ name }) => [`${name}_`, `${name}${name.includes('_') ? '__' : '_'}`]);
  expect(names.filter((name) => typeof env[name] !== 'function')).toEqual([]);
  expect(() => env.ddot_()).toThrow('must export its memory');
});

test('a whole string has the length that is passed', () => {
  const { env, int, put } = new FakeModule();
  const ask = (length) => env.ilaenv_(int(1), put('DGEQRFXX'), put(' '), int(99), int(99), int(-1), int(-1), length, 1);
  expect([ask(6), ask(8)]).toEqual([ilaenv(1, 'DGEQRF', ' ', 99, 99, -1, -1), 1]);
});

test('a bad pointer is named, and an illegal argument goes to xerbla', () => {
  const { env, int, double, read, memory } = new FakeModule();
  const [one, x, info, end] = [int(1), double(2), int(0), memory.buffer.byteLength];
  expect(() => env.ddot_(end, x, one, x, one)).toThrow(
    `ddot: argument 1 (n) points to ${end}, outside the memory of ${end} bytes`,
  );
  expect(() => env.ddot_(one, x, one, -8, one)).toThrow('ddot: argument 4 (dy) points to 4294967288, outside');
  expect(() => env.ddot_(one, x + 4, one, x, one)).toThrow(/ddot: argument 2 \(dx\) .* not a multiple of 8/);
  expect(() => env.ddot_(one, x, 0, x, one)).toThrow('ddot: argument 3 (incx) is a null pointer');
  expect(() => env.ddot_(one, x, one, x)).toThrow('ddot: argument 5 (incy) is missing');
  expect(() => env.ddot_(one, 0, one, x, one)).toThrow('ddot: argument 2 (dx) is null');
  expect(() => env.ddot_(int(2), end - 8, one, x, one)).toThrow('ddot: argument 2 (dx) holds 1 numbers');
  expect(env.ddot_(int(0), 0, one, end, one)).toBe(0);

  const badCall = () => env.dgetrf_(one, one, x, int(0), int(0), info);
  expect(() => env.dgetrf_(one, one, x, one, int(0), end)).toThrow('dgetrf: argument 6 (info)');
  expect(badCall).toThrow(LapackError);
  onTestFinished(() => setXerbla(null));
  setXerbla(() => memory.grow(1));
  badCall();
  expect(read(Int32Array, info, 1)).toEqual([-4]);
});

describe("f2c's run-time", () => {
  const module = new FakeModule();
  const { env, int, double, read, text } = module;
  const single = (...values) => module.put(Float32Array.from(values));
  const complex = (name, ...operands) => {
    const result = double(0, 0);
    env[name](result, ...operands);
    return read(/^(c_|r_|pow_c)/.test(name) ? Float32Array : Float64Array, result, 2);
  };

  test('computes as Fortran does', () => {
    expect([env.d_sign(double(2), double(-0)), env.i_sign(int(-3), int(0)), env.r_mod(single(-7), single(2))]).toEqual([
      -2, 3, -1,
    ]);
    expect([
      env.i_dnnt(double(-2.5)),
      env.i_nint(single(0.5)),
      env.d_int(double(-1.9)),
      env.i_dim(int(2), int(5)),
    ]).toEqual([-3, 1, -1, 0]);
    expect([
      env.pow_ii(int(3), int(4)),
      env.pow_ii(int(2), int(-1)),
      env.pow_di(double(2), int(-3)),
      env.pow_dd(double(9), double(0.5)),
    ]).toEqual([81, 0, 0.125, 3]);
    expect([env.z_abs(double(3e300, 4e300)), env.r_imag(single(1, 2)), env.d_lg10(double(100)), env.sqrt(4)]).toEqual([
      5e300, 2, 2, 2,
    ]);
    expect([
      complex('z_div', double(-5, 10), double(3, 4)),
      complex('c_sqrt', single(-4, 0)),
      complex('d_cnjg', double(1, 2)),
      complex('pow_zi', double(1, 1), int(4)),
    ]).toEqual([
      [1, 2],
      [0, 2],
      [1, -2],
      [-4, 0],
    ]);
  });

  test('copies, joins and compares strings, with blanks at their ends', () => {
    const [to, ab, cd] = ['12345', 'ab', 'cd'].map((value) => module.put(value));
    env.s_copy(to, ab, 4, 2);
    expect([text(to, 5), env.s_cmp(to, ab, 4, 2), env.s_cmp(to, ab, 5, 2), env.s_cmp(ab, cd, 2, 2)]).toEqual([
      'ab  5',
      0,
      1,
      -1,
    ]);
    env.s_cat(to, int(cd, ab), int(2, 2), int(2), 3);
    expect([text(to, 5), env.i_indx(to, ab, 5, 1), env.i_indx(to, ab, 5, 2)]).toEqual(['cda 5', 3, 0]);
    env.memset(env.memmove(to + 1, to, 4), 45, 1);
    expect(text(to, 5)).toBe('c-da ');
  });

  test('stops by an exception, and refuses input and output by name', () => {
    expect(() => env.s_stop(module.put('42'), 2)).toThrow(new FortranStop('42'));
    expect(() => env.s_wsle(0)).toThrow('the module has called s_wsle, which is Fortran input or output');
  });
});
