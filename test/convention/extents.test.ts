/** Arrays whose extent depends on a result or on a job that the sample call does not ask for. */
import { describe, expect, test } from 'vitest';
import { describeEachBackend } from '../support/precisions';
import { signatures } from '../support/signatures';
import { expectIllegal } from './refusal';
import { LD, ORDER, call, contents, outcome, sampleArguments, widthOf } from './sample-call';

const named = (pattern) => signatures.filter(({ name }) => pattern.test(name)).map((each) => [each.name, each]);
const paramOf = ({ params }, name) => params.find((param) => param.name === name);

/** Checks that so many elements of each array are enough, and that one number less is refused with nothing stored. */
function expectExtents(signature, jobs, extents) {
  const sample = () => ({ ...sampleArguments(signature), ...jobs });
  const expected = outcome(signature, sample());
  expect(expected.result).toBe(0);
  for (const [name, elements] of Object.entries(extents)) {
    const param = paramOf(signature, name);
    if (!param) continue;
    const args = sample();
    const needed = widthOf(param.type) * elements;
    expectIllegal(signature, param, args[name].subarray(0, needed - 1), jobs);
    const result = call(signature, { ...args, [name]: args[name].subarray(0, needed) });
    expect({ result, arrays: contents(signature, args) }, name).toEqual(expected);
  }
}

describeEachBackend('a selection', () => {
  describe.each(named(/svdx$/))('%s', (_, signature) => {
    const run = (jobs) => outcome(signature, { ...sampleArguments(signature), ...jobs });
    const { ldz } = sampleArguments(signature);
    const twoLargest = () => {
      const { s } = run().arrays;
      return { range: 'V', vl: (s[1] + s[2]) / 2, vu: Infinity };
    };

    test('takes VU = Inf', () => {
      expect(run({ range: 'V', vl: 0, vu: Infinity })).toEqual(run());
      expect(run(twoLargest()).arrays.ns).toEqual([2]);
    });

    test('refuses bounds that make no interval', () => {
      const interval = { range: 'V', vl: 1, vu: 2 };
      for (const vl of [NaN, -1, -Infinity]) expectIllegal(signature, paramOf(signature, 'vl'), vl, interval);
      for (const vu of [NaN, 1, -Infinity]) expectIllegal(signature, paramOf(signature, 'vu'), vu, interval);
    });

    test('ignores the bounds of another range', () => {
      expect(run({ vl: NaN, vu: NaN, il: -1, iu: -2 })).toEqual(run());
    });

    test('needs room for NS results only', () => {
      const extents = { s: 2, iwork: 2, u: LD + ORDER, vt: LD * (ORDER - 1) + 2, z: ldz + 2 * ORDER };
      for (const jobs of [twoLargest(), { range: 'I', il: 2, iu: 3 }]) expectExtents(signature, jobs, extents);
    });

    test('needs no room if it is empty', () => {
      const nothing = { s: null, u: null, vt: null, z: null, iwork: null };
      const { result, arrays } = run({ range: 'V', vl: 1000, vu: Infinity, ...nothing });
      expect([result, ...arrays.ns]).toEqual([0, 0]);
    });

    if (paramOf(signature, 'ldvt')) {
      test('needs an LDVT of NS', () => {
        expectExtents(signature, { ...twoLargest(), ldvt: 2 }, { vt: 2 * ORDER });
        expectIllegal(signature, paramOf(signature, 'ldvt'), 1, twoLargest());
      });
    }
  });
});

describeEachBackend('the compact form', () => {
  test.each(named(/bdsdc$/))('of %s needs Q, but not U or VT', (_, signature) => {
    expectExtents(signature, { compq: 'P', u: null, ldu: 1, vt: null, ldvt: 1 }, { q: 2 * ORDER ** 2 });
  });

  test.each(named(/bdsdc$/))('of %s needs IQ once it divides', (_, signature) => {
    const n = 26;
    const ones = (length) => Array(length).fill(1);
    const jobs = () => ({ compq: 'P', n, d: ones(n), e: ones(n - 1), q: ones(61 * n) });
    expectIllegal(signature, paramOf(signature, 'iq'), ones(3 * n - 1), jobs());
    expect(call(signature, { ...sampleArguments(signature), ...jobs(), iq: ones(3 * n) })).toBe(0);
  });
});

describeEachBackend('a Jacobi routine', () => {
  test.each(named(/ge?svj[01]?$/))("%s needs MV rows of V for job 'A'", (_, signature) => {
    expectExtents(signature, { jobv: 'A', mv: 2 }, { v: LD * (ORDER - 1) + 2 });
  });

  test.each(named(/gejsv$/))("%s needs M columns of U only for job 'F'", (_, signature) => {
    expectExtents(signature, { jobu: 'U', n: 2 }, { u: LD + ORDER });
    expectExtents(signature, { jobu: 'F', n: 2 }, { u: 2 * LD + ORDER });
  });
});
