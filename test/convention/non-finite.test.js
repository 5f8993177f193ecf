import * as lapack from 'lapack-ts';
import { expect, test } from 'vitest';
import { describeEachPrecision } from '../support/precisions.js';
import { signatures } from '../support/signatures.js';
import { LD, ORDER, call, contents, outcome, sampleArguments, widthOf } from './sample-call.js';

/** The drivers and iterations: the arrays that they read, and those that they only write, given these `jobs`. */
const GSVD = { reads: ['a', 'b'], writes: ['alpha', 'beta', 'u', 'v', 'q'] };
const SVD = { reads: ['a'], writes: ['s', 'u', 'vt'] };
const SWEEPS = { reads: ['a', 'd', 'sva', 'v'], writes: [] };
const ROUTINES = {
  ggsvd3: GSVD,
  ggsvd: GSVD,
  tgsja: { ...GSVD, jobs: { jobu: 'I', jobv: 'I', jobq: 'I' } },
  gesvd: SVD,
  gesdd: SVD,
  gesvdx: SVD,
  gesvdq: { reads: ['a'], writes: ['s', 'u', 'v'] },
  gejsv: { reads: ['a'], writes: ['sva', 'u', 'v'] },
  gesvj: { reads: ['a'], writes: ['sva', 'v'] },
  gsvj0: SWEEPS,
  gsvj1: SWEEPS,
  bdsqr: { reads: ['d', 'e', 'vt', 'u', 'c'], writes: [] },
  bdsdc: { reads: ['d', 'e'], writes: ['u', 'vt'], onlyReal: true },
  bdsvdx: { reads: ['d', 'e'], writes: ['s', 'z'], onlyReal: true },
};

/** The first, a middle and the last number that belong to an array. */
function indicesIn(param) {
  const length = { d: ORDER, sva: ORDER, e: ORDER - 1 }[param.name];
  const width = widthOf(param);
  return length ? [0, 1, width * length - 1] : [0, width * LD, width * (LD * (ORDER - 1) + ORDER) - 1];
}

function expectRefusal(signature, name, jobs) {
  const position = signature.params.findIndex((param) => param.name === name);
  const info = -1 - position;
  for (const value of [NaN, Infinity, -Infinity]) {
    for (const index of indicesIn(signature.params[position])) {
      const args = { ...sampleArguments(signature), ...jobs };
      args[name][index] = value;
      const before = contents(signature, args);
      expect([call(signature, args), args.info[0]]).toEqual([info, info]);
      expect(contents(signature, args)).toEqual(before);
    }
  }
}

describeEachPrecision('NaN and Inf', (precision) => {
  const { routine, width } = precision;

  for (const [base, { reads, writes, jobs, onlyReal }] of Object.entries(ROUTINES)) {
    if (onlyReal && precision.complex) continue;
    const signature = signatures.find(({ name }) => name === precision.name(base));
    const paramNamed = (name) => signature.params.find((param) => param.name === name);

    test.each(reads)(`in %s make ${base} return at once, without xerbla`, (name) => expectRefusal(signature, name));

    test(`outside of what ${base} reads do no harm`, () => {
      const args = { ...sampleArguments(signature), ...jobs };
      for (const name of reads) args[name].fill(NaN, indicesIn(paramNamed(name)).at(-1) + 1);
      for (const name of writes) args[name].fill(NaN);
      const { result, arrays } = outcome(signature, args);
      expect(result).toBe(0);
      for (const name of writes) expect(arrays[name].slice(0, ORDER)).not.toContain(NaN);
    });
  }

  test('in the rows that gesvj multiplies by V make it return at once', () => {
    const signature = signatures.find(({ name }) => name === precision.name('gesvj'));
    expectRefusal(signature, 'v', { jobv: 'A' });
  });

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
