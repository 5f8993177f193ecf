import * as lapack from 'lapack-ts';
import { expect, test } from 'vitest';
import { describeEachPrecision } from '../support/precisions.js';
import { signatures } from '../support/signatures.js';
import { LD, ORDER, call, contents, outcome, sampleArguments } from './sample-call.js';

/** The drivers and iterations, and the matrices that they read. */
const READS = { ggsvd3: ['a', 'b'], ggsvd: ['a', 'b'], tgsja: ['a', 'b'] };

describeEachPrecision('NaN and Inf', (precision) => {
  const { routine, width } = precision;

  for (const [base, names] of Object.entries(READS)) {
    const signature = signatures.find(({ name }) => name === precision.name(base));

    test.each(names)(`in %s make ${base} return at once, without xerbla`, (name) => {
      const info = -1 - signature.params.findIndex((param) => param.name === name);
      const last = width * (LD * (ORDER - 1) + ORDER) - 1;
      for (const value of [NaN, Infinity, -Infinity]) {
        for (const index of [0, width * LD, last]) {
          const args = sampleArguments(signature);
          args[name][index] = value;
          const before = contents(signature, args);
          expect([call(signature, args), args.info[0]]).toEqual([info, info]);
          expect(contents(signature, args)).toEqual(before);
        }
      }
    });

    test(`in what ${base} only writes do no harm`, () => {
      const args = { ...sampleArguments(signature), ...(base === 'tgsja' && { jobu: 'I', jobv: 'I', jobq: 'I' }) };
      for (const name of ['alpha', 'beta', 'u', 'v', 'q']) args[name].fill(NaN);
      const { result, arrays } = outcome(signature, args);
      expect(result).toBe(0);
      for (const name of ['alpha', 'beta', 'u', 'v', 'q']) expect(arrays[name].slice(0, ORDER)).not.toContain(NaN);
    });
  }

  test('pass through a product, also against a zero', () => {
    const pad = (...values) => precision.Array.from(values.flatMap((x) => (precision.complex ? [x, 0] : x)));
    const c = pad(0, 0, 0);
    routine('gemm')('N', 'N', 3, 1, 2, 1, pad(NaN, Infinity, 1, 1, 1, 1), 3, pad(0, 2), 2, 0, c, 3);
    expect([c[0], c[width], c[2 * width]]).toEqual([NaN, NaN, 2]);
  });
});

test('a plain number beyond the single range counts as Inf', () => {
  const args = ['N', 'N', 'N', 1, 1, 1, [0], [0], [1e39], 1, [1], 1, [0], [0], null, 1, null, 1, null, 1, [0], 9, [0]];
  expect(lapack.sggsvd3(...args)).toBe(-9);
});
