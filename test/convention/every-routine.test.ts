/** The parts of the calling convention that follow from a declaration, tried on every routine. */
import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import Complex128Array from '@stdlib/array/complex128/lib/index.js';
import Complex64Array from '@stdlib/array/complex64/lib/index.js';
import { describe, expect, test } from 'vitest';
import { describeEachBackend } from '../support/precisions';
import { hasInfo, isInfo } from '../support/signatures';
import { errorFor, expectIllegal, expectTypeError } from './refusal';
import {
  LD,
  ORDER,
  call,
  contents,
  describeArray,
  elementsOf,
  expectSame,
  hasLd,
  isStored,
  jobsReading,
  outcome,
  paramOf,
  sampleArguments,
  sampled,
  spanOf,
  widthOf,
} from './sample-call';

const OtherRealm = runInNewContext('({ Int32Array, Float32Array, Float64Array })');

/** The sample arguments, with those that `select` picks passed through `change`. */
function changed(signature, select, change) {
  const args = sampleArguments(signature);
  for (const param of signature.params.filter(select)) args[param.name] = change(args[param.name], param);
  return args;
}

const plainArray = (array, { type }) => Array.from(array, (value) => (type === 'bool' ? value !== 0 : value));

describeEachBackend('a legal call', () => {
  test.each(sampled)('%s gives numbers, and leaves inputs and padding alone', (_, signature) => {
    const args = sampleArguments(signature);
    const before = contents(signature, args);
    const { result, arrays } = outcome(signature);
    if (hasInfo(signature)) expect(result).toBe(0);
    else if (signature.result) expect([result, result.re, result.im]).not.toContain(NaN);
    else expect(result).toBeUndefined();
    const writes = (param) =>
      !isInfo(param) &&
      (param.intent === 'out' ? !param.array || param.layout : param.intent === 'inout' && param.layout);
    if (signature.params.some(writes)) expect(arrays).not.toEqual(before);

    for (const param of signature.params.filter(({ name, type }) => before[name] && type !== 'char')) {
      const array = describeArray(signature, param, args);
      const written = param.layout && elementsOf(param, { ...array, part: array.storedPart });
      const isOpen = (place) => (written ? written.has(place) : place < spanOf(param, array));
      const isKept = (_, at) =>
        param.intent === 'in' || !array.isReferenced || !isOpen(Math.floor(at / widthOf(param.type)));
      const [was, is] = [before[param.name], arrays[param.name]];
      expectSame(is.filter(isKept), was.filter(isKept), param.name);
      expect(
        is.filter((x, at) => !isKept(x, at) && !Number.isFinite(x)),
        param.name,
      ).toEqual([]);
    }
  });
});

describe.each(sampled)('%s', (_, signature) => {
  const sample = sampleArguments(signature);
  function where(title, select, body) {
    const params = signature.params.filter(select);
    if (params.length > 0) test(title, () => body(params));
  }
  const takes = (title, select, change) =>
    where(`takes ${title}`, select, () =>
      expectSame(outcome(signature, changed(signature, select, change)), outcome(signature)),
    );
  const isInput =
    (...types) =>
    (param) =>
      !isStored(param) && types.includes(param.type);
  const isTyped = (param) => isStored(param) && param.type !== 'char';
  // A work array without outputs, or an array of another job, may be anything.
  const isIgnored = (param) =>
    (isStored(param) || param.type === 'fn') && !describeArray(signature, param, sample).isReferenced;
  // An extent that depends on a result can turn out empty.
  const isSpared = ({ name, dependsOnResult }) =>
    dependsOnResult && isDeepStrictEqual(outcome(signature).arrays[name], Array.from(sample[name]));
  const isReferenced = (param) => isTyped(param) && !isInfo(param) && !isIgnored(param) && !isSpared(param);
  const isComplexArray = (param) => isStored(param) && widthOf(param.type) === 2;

  takes('plain arrays', isStored, plainArray);
  takes('arrays of another realm', isTyped, (array) => OtherRealm[array.constructor.name].from(array));
  takes('words in lower case', isInput('char'), (letter) => `${letter.toLowerCase()}xyz`);
  takes('real arguments as their single-precision values', isInput('f32'), Math.fround);
  takes('complex arguments as their single-precision values', isInput('c64'), (z) => ({
    re: Math.fround(z.re ?? z),
    im: Math.fround(z.im ?? 0),
  }));
  takes('scalars in arrays of one element', isInput('int', 'f32', 'f64', 'c64', 'c128'), (value, { type }) => {
    const Type = type === 'int' ? Int32Array : type === 'f32' || type === 'c64' ? Float32Array : Float64Array;
    return Type.from(widthOf(type) === 2 ? [value.re ?? value, value.im ?? 0] : [value]);
  });
  takes('a call without INFO', isInfo, () => undefined);
  takes('null for INFO', isInfo, () => null);

  takes('arrays that call the library as they are read and written', isStored, (array, param) => {
    const doubled = () =>
      changed(
        signature,
        (each) => each.layout && /^[fc]\d/.test(each.type),
        (numbers) => numbers.map((x) => 2 * x),
      );
    const interrupt = (key) => key === '1' && call(signature, doubled());
    return new Proxy(plainArray(array, param), {
      get: (target, key) => (interrupt(key), target[key]),
      set: (target, key, value) => (interrupt(key), Reflect.set(target, key, value)),
    });
  });

  where('takes adjacent parts of one buffer', isTyped, (params) => {
    const buffer = new ArrayBuffer(params.reduce((sum, { name }) => sum + sample[name].byteLength + 8, 8));
    let end = 8;
    const args = changed(signature, isTyped, (array) => {
      const part = new array.constructor(buffer, end, array.length);
      part.set(array);
      end += 8 * Math.ceil(array.byteLength / 8);
      return part;
    });
    expectSame(outcome(signature, args), outcome(signature));
  });

  where("takes stdlib's complex arrays", isComplexArray, (params) => {
    const args = changed(signature, isComplexArray, (array) => array.constructor.of(0, 0, ...array).subarray(2));
    const views = params.map(({ name, type }) => {
      const { buffer, byteOffset, length } = args[name];
      return [name, new (type === 'c64' ? Complex64Array : Complex128Array)(buffer, byteOffset, length / 2)];
    });
    const result = call(signature, { ...args, ...Object.fromEntries(views) });
    expectSame({ result, arrays: contents(signature, args) }, outcome(signature));
  });

  where('takes a number for a complex argument', isInput('c64', 'c128'), (params) => {
    const run = (value) =>
      outcome(
        signature,
        changed(
          signature,
          (param) => params.includes(param),
          () => value,
        ),
      );
    expectSame(run(0.3), run({ re: 0.3, im: 0 }));
  });

  where('takes null for arrays that it does not reference', isIgnored, (params) => {
    const expected = outcome(signature);
    for (const { name } of params.filter(isStored)) expected.arrays[name] = null;
    expectSame(
      outcome(
        signature,
        changed(signature, isIgnored, () => null),
      ),
      expected,
    );
  });

  where('stores INFO', isInfo, () => {
    const args = sampleArguments(signature);
    expect([call(signature, args), args.info[0]]).toEqual([0, 0]);
  });

  where(
    'needs no empty array when all dimensions are 0',
    ({ name }) => name === 'n' && signature.params.some(({ layout }) => layout),
    () => {
      // A dimension with a requirement of its own may have to stay.
      const dimensions = signature.params.filter(
        (param) => isInput('int')(param) && sample[param.name] === ORDER && !/^ld/.test(param.id),
      );
      const args = { ...sampleArguments(signature), ...Object.fromEntries(dimensions.map(({ name }) => [name, 0])) };
      for (const param of signature.params)
        if (
          param.layout &&
          !describeArray(signature, param, args).isReferenced &&
          !signature.params.some(({ sizeOf }) => sizeOf === param.id)
        )
          args[param.name] = null;
      let result;
      try {
        result = call(signature, args);
      } catch (error) {
        const refused = signature.params[-error.info - 1];
        if (refused && !refused.array && /Must be|Requires/.test(refused.doc)) return;
        throw error;
      }
      const emptySum = signature.name === 'sdsdot' ? Math.fround(args.sb) : 0;
      expect([result?.re ?? result ?? 0, result?.im ?? 0]).toEqual([emptySum, 0]);
    },
  );

  where(
    'answers a query without the data, and accepts the answer',
    ({ sizeOf }) => sizeOf,
    (sizes) => {
      const isData = (param) =>
        isStored(param) && !param.readByQuery && !sizes.some(({ sizeOf }) => sizeOf === param.id);
      const answersTo = (asked) => {
        const query = changed(signature, isData, () => null);
        for (const { name } of asked) query[name] = -1;
        expect(call(signature, query)).toBe(0);
        return Object.fromEntries(sizes.map((size) => [size.name, query[paramOf(signature, size.sizeOf).name][0]]));
      };
      const answers = answersTo(sizes);
      // Any one size of -1 asks for all of them.
      for (const size of sizes) expect(answersTo([size])).toEqual(answers);
      expectSame(outcome(signature, { ...sampleArguments(signature), ...answers }), outcome(signature));

      for (const size of sizes) {
        const least = Number(/(\d+)$/.exec(expectIllegal(signature, size, -3).message)[1]);
        if (least > 0) expectIllegal(signature, size, least - 1);
        expect(call(signature, { ...sampleArguments(signature), [size.name]: least })).toBe(0);
      }
    },
  );

  where('refuses what is no integer', isInput('int'), (params) => {
    const values = [2.5, NaN, Infinity, 2 ** 32 + 3, '3', 3n, null, undefined, Int32Array.of(3, 3), Float64Array.of(3)];
    for (const param of params) for (const value of values) expectIllegal(signature, param, value);
  });

  where('refuses a leading dimension that is too small', hasLd, (params) => {
    for (const param of params) {
      const { least } = describeArray(signature, param, sample);
      for (const value of [least - 1, 0, -LD].filter((ld) => ld < least))
        expectIllegal(signature, paramOf(signature, param.step), value);
    }
  });

  where('refuses an option that is no string', isInput('char', 'text'), (params) => {
    for (const param of params)
      for (const value of [78, ['N'], null, undefined]) expectIllegal(signature, param, value);
  });

  where('refuses a scalar of the wrong type', isInput('f32', 'f64', 'c64', 'c128', 'bool'), (params) => {
    const values = [
      '1',
      [1, 0],
      { re: 1 },
      1n,
      null,
      undefined,
      Int32Array.of(1),
      new Float32Array(3),
      new Float64Array(3),
    ];
    for (const param of params) for (const value of values) expectTypeError(signature, param, value);
  });

  where('refuses an array of the wrong type', isReferenced, (params) => {
    for (const param of params) {
      const array = sample[param.name];
      const others = [Float32Array, Float64Array, Int32Array, Uint32Array].filter((Type) => !(array instanceof Type));
      for (const value of [...others.map((Type) => Type.from(array)), 1, null, undefined])
        expectTypeError(signature, param, value);
      const jobs = jobsReading(signature, param);
      if (jobs) errorFor(signature, param, Array.from(array, String), jobs);
    }
  });

  where(
    'refuses pivots that lead outside the matrix',
    ({ pivots }) => pivots,
    (params) => {
      for (const param of params) {
        const jobs = jobsReading(signature, param);
        const order = describeArray(signature, param, sampleArguments(signature, jobs)).sizes[0];
        for (const bad of [0, order + 1, -order - 1, -1]) {
          for (const at of [0, order - 1]) expectIllegal(signature, param, sample[param.name].with(at, bad), jobs);
        }
      }
    },
  );

  where('needs no more of an array than it says, and refuses less', isReferenced, (params) => {
    const expected = outcome(signature);
    for (const param of params) {
      const { name } = param;
      const args = sampleArguments(signature);
      const array = describeArray(signature, param, args);
      const { message } = expectIllegal(signature, param, args[name].subarray(0, 0));
      const needed = Number(/must hold at least (\d+)$/.exec(message)[1]);
      expect(needed).toBeLessThanOrEqual(widthOf(param.type) * spanOf(param, array));
      expectIllegal(signature, param, args[name].subarray(0, needed - 1));

      const result = call(signature, { ...args, [name]: args[name].subarray(0, needed) });
      expectSame({ result, arrays: contents(signature, args) }, expected);
    }
  });
});
