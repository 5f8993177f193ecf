/** The parts of the calling convention that follow from a signature, tried on every routine. */
import { runInNewContext } from 'node:vm';
import Complex128Array from '@stdlib/array/complex128/lib/index.js';
import Complex64Array from '@stdlib/array/complex64/lib/index.js';
import { describe, expect, test } from 'vitest';
import { describeEachBackend } from '../support/precisions.js';
import { hasInfo, isInfo, signatures } from '../support/signatures.js';
import { errorFor, expectIllegal, expectTypeError } from './refusal.js';
import {
  LD,
  call,
  contents,
  isLeadingDimension,
  isOfAnotherJob,
  isPadding,
  isStored,
  isWorkSize,
  jobsReading,
  outcome,
  rowsUnder,
  sampleArguments,
  spanBefore,
  widthOf,
} from './sample-call.js';

// xerbla has no call that succeeds.
const routines = signatures.filter(({ name }) => name !== 'xerbla').map((signature) => [signature.name, signature]);

/** The sample arguments, with those that `select` picks passed through `change`. */
function changed(signature, select, change) {
  const args = sampleArguments(signature);
  for (const param of signature.params.filter(select)) args[param.name] = change(args[param.name], param);
  return args;
}

function testWhere(title, signature, select, body) {
  const params = signature.params.filter(select);
  if (params.length > 0) test(title, () => body(params));
}

describeEachBackend('a legal call', () => {
  test.each(routines)('%s gives numbers, and leaves inputs and padding alone', (_, signature) => {
    const before = contents(signature, sampleArguments(signature));
    const { result, arrays } = outcome(signature);
    if (hasInfo(signature)) expect(result).toBe(0);
    else if (signature.result) expect([result, result.re, result.im]).not.toContain(NaN);
    else expect(result).toBeUndefined();
    if (hasInfo(signature) || !signature.result) expect(arrays).not.toEqual(before);

    signature.params.forEach((param, position) => {
      const isKept = (_, at) =>
        param.intent === 'in' || isPadding(param, signature.params[position + 1], Math.floor(at / widthOf(param)));
      const [was, is] = [before[param.name], arrays[param.name]];
      if (!was) return;
      expect(is.filter(isKept), param.name).toEqual(was.filter(isKept));
      expect(
        is.filter((x, at) => !isKept(x, at) && !Number.isFinite(x)),
        param.name,
      ).toEqual([]);
    });
  });
});

describe.each(routines)('%s', (_, signature) => {
  const where = (title, select, body) => testWhere(title, signature, select, body);
  const takes = (title, select, change) =>
    where(`takes ${title}`, select, () => {
      expect(outcome(signature, changed(signature, select, change))).toEqual(outcome(signature));
    });
  const isInput =
    (...types) =>
    (param) =>
      !isStored(param) && types.includes(param.type);
  // A work array without outputs, or an array of another job, may be anything.
  const isIgnored = (param) => param.doc.startsWith('Not referenced') || isOfAnotherJob(signature, param);
  const isReferenced = (param) => isStored(param) && !isInfo(param) && !isIgnored(param);
  const isComplexArray = (param) => isStored(param) && widthOf(param) === 2;

  takes('plain arrays', isStored, (array) => Array.from(array));
  takes('arrays of another realm', isStored, (array) => runInNewContext(array.constructor.name).from(array));
  takes('words in lower case', isInput('char'), (letter) => `${letter.toLowerCase()}xyz`);
  takes('real arguments as their single-precision values', isInput('f32'), Math.fround);
  takes('complex arguments as their single-precision values', isInput('c64'), ({ re, im }) => ({
    re: Math.fround(re),
    im: Math.fround(im),
  }));
  takes('a call without INFO', isInfo, () => undefined);
  takes('null for INFO', isInfo, () => null);

  where('takes adjacent parts of one buffer', isStored, () => {
    const buffer = new ArrayBuffer(16384);
    let end = 8;
    const args = changed(signature, isStored, (array) => {
      const part = new array.constructor(buffer, end, array.length);
      part.set(array);
      end += 8 * Math.ceil(array.byteLength / 8);
      return part;
    });
    expect(outcome(signature, args)).toEqual(outcome(signature));
  });

  where("takes stdlib's complex arrays", isComplexArray, (params) => {
    const args = changed(signature, isComplexArray, (array) => array.constructor.of(0, 0, ...array).subarray(2));
    const views = params.map(({ name, type }) => {
      const { buffer, byteOffset, length } = args[name];
      return [name, new (type === 'c64' ? Complex64Array : Complex128Array)(buffer, byteOffset, length / 2)];
    });
    const result = call(signature, { ...args, ...Object.fromEntries(views) });
    expect({ result, arrays: contents(signature, args) }).toEqual(outcome(signature));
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
    expect(run(0.3)).toEqual(run({ re: 0.3, im: 0 }));
  });

  where('takes null for arrays that it does not reference', isIgnored, (params) => {
    const expected = outcome(signature);
    for (const { name } of params) expected.arrays[name] = null;
    expect(
      outcome(
        signature,
        changed(signature, isIgnored, () => null),
      ),
    ).toEqual(expected);
  });

  where('stores INFO', isInfo, () => {
    const args = sampleArguments(signature);
    expect([call(signature, args), args.info[0]]).toEqual([0, 0]);
  });

  where(
    'needs no arrays when all dimensions are 0',
    ({ name }) => name === 'n',
    () => {
      const isDimension = (param) => isInput('int')(param) && /^([mnpkl]|n1|mv)$/.test(param.name);
      const isData = (param) => param.array && !param.name.endsWith('work');
      const args = changed(
        signature,
        (param) => isDimension(param) || isData(param),
        (_, { array }) => (array ? null : 0),
      );
      const result = call(signature, args);
      const emptySum = signature.name === 'sdsdot' ? Math.fround(args.sb) : 0;
      expect([result?.re ?? result ?? 0, result?.im ?? 0]).toEqual([emptySum, 0]);
    },
  );

  where('answers a query without the data, and accepts the answer', isWorkSize, (sizes) => {
    const arrayOf = (size) => signature.params[signature.params.indexOf(size) - 1];
    const isData = (param) => isStored(param) && !sizes.map(arrayOf).includes(param);
    const answersTo = (asked) => {
      const query = changed(signature, isData, () => null);
      for (const { name } of asked) query[name] = -1;
      expect(call(signature, query)).toBe(0);
      return Object.fromEntries(sizes.map((size) => [size.name, query[arrayOf(size).name][0]]));
    };
    const answers = answersTo(sizes);
    // Any one size of -1 asks for all of them.
    for (const size of sizes) expect(answersTo([size])).toEqual(answers);

    const args = { ...sampleArguments(signature), ...answers };
    expect(outcome(signature, args)).toEqual(outcome(signature));
    for (const size of sizes) for (const value of [0, -2]) expectIllegal(signature, size, value);
  });

  where('refuses what is no integer', isInput('int'), (params) => {
    for (const param of params) {
      for (const value of [2.5, NaN, Infinity, 2 ** 32 + 3, '3', 3n, null, undefined])
        expectIllegal(signature, param, value);
    }
  });

  where('refuses a leading dimension that is too small', isLeadingDimension, (params) => {
    for (const param of params)
      for (const value of [rowsUnder(param) - 1, 0, -LD]) expectIllegal(signature, param, value);
  });

  where('refuses an option that is no string', isInput('char', 'text'), (params) => {
    for (const param of params)
      for (const value of [78, ['N'], null, undefined]) expectIllegal(signature, param, value);
  });

  where('refuses a scalar of the wrong type', isInput('f32', 'f64', 'c64', 'c128', 'bool'), (params) => {
    for (const param of params) {
      for (const value of ['1', [1, 0], { re: 1 }, 1n, null, undefined]) expectTypeError(signature, param, value);
    }
  });

  where('refuses an array of the wrong type', isReferenced, (params) => {
    for (const param of params) {
      const array = sampleArguments(signature)[param.name];
      const others = [Float32Array, Float64Array, Int32Array, Uint32Array].filter((Type) => !(array instanceof Type));
      for (const value of [...others.map((Type) => Type.from(array)), 1, null, undefined]) {
        expectTypeError(signature, param, value);
      }
      const jobs = jobsReading(signature, param);
      if (jobs) errorFor(signature, param, Array.from(array, String), jobs);
    }
  });

  where('needs no more of an array than it says, and refuses less', isReferenced, (params) => {
    const expected = outcome(signature);
    for (const param of params) {
      const { name } = param;
      const args = sampleArguments(signature);
      const { message } = expectIllegal(signature, param, args[name].subarray(0, 0));
      const needed = Number(/must hold at least (\d+)$/.exec(message)[1]);
      const next = signature.params[signature.params.indexOf(param) + 1];
      expect(needed).toBeLessThanOrEqual(widthOf(param) * spanBefore(next));
      expectIllegal(signature, param, args[name].subarray(0, needed - 1));

      const result = call(signature, { ...args, [name]: args[name].subarray(0, needed) });
      expect({ result, arrays: contents(signature, args) }).toEqual(expected);
    }
  });
});
