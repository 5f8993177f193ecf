import { sggsvd3 } from 'lapack-ts';
import { expect, test } from 'vitest';
import { describeEachBackend, describeEachPrecision } from '../support/precisions';
import {
  contents,
  describeArray,
  elementsOf,
  isStored,
  jobsReading,
  outcome,
  sampleArguments,
  sampled,
  spanOf,
  widthOf,
} from './sample-call';

/** What the calling convention promises to stop: these drivers, and what iterates under them. */
const PROMISED =
  /^driver\/(svd|gsvd|hermitian|schur|qz)\/|\/(gels[dsy]|bds(qr|dc|vdx)|gsvj.|ggsvp3?|tgsja|bbcsd|orcsd.*|ste(qr|rf|dc|mr|gr|bz|in)|pteqr|hseqr|lahqr|hsein|hgeqz|g[eg]bal)$/;

const refusing = sampled.filter(([, { params }]) => params.some(({ finite }) => finite));

test('every routine that is promised to refuse NaN and Inf declares so', () => {
  const promised = sampled.filter(([, { template }]) => PROMISED.test(template));
  expect(promised.filter((entry) => !refusing.includes(entry)).map(([name]) => name)).toEqual([]);
});

/** Puts NaN and Inf into each number of an array in turn. Each call must return at once, or not notice. */
function expectRefusals(signature, param) {
  const jobs = jobsReading(signature, param);
  const info = -1 - signature.params.indexOf(param);
  const width = widthOf(param.type);
  const array = describeArray(signature, param, sampleArguments(signature, jobs));
  const elements = elementsOf(param, array);
  const clean = outcome(signature, sampleArguments(signature, jobs));
  expect(clean.result).toBe(0);
  let refusals = 0;
  for (let at = 0; at < width * (spanOf(param, array) + 1); at++) {
    const [i, j] = elements.get(Math.floor(at / width)) ?? [];
    const isRead = i !== undefined && !(param.hermitian && i === j && at % width === 1);
    for (const value of at === 0 || at === width * spanOf(param, array) - 1
      ? [NaN, Infinity, -Infinity]
      : [[NaN, Infinity, -Infinity][at % 3]]) {
      const args = sampleArguments(signature, jobs);
      args[param.name][at] = value;
      const before = contents(signature, args);
      const { result, arrays } = outcome(signature, args);
      if (result === info && isRead) {
        refusals++;
        expect([args.info[0], arrays]).toEqual([info, before]);
      } else {
        expect(isRead && param.finite === 'all', `number ${at} is not refused`).toBe(false);
        arrays[param.name][at] = clean.arrays[param.name][at];
        expect({ result, arrays }, `number ${at}`).toEqual(clean);
      }
    }
  }
  expect(refusals).toBeGreaterThan(0);
}

describeEachBackend('NaN and Inf', () => {
  for (const [name, signature] of refusing) {
    test.each(signature.params.filter(({ finite }) => finite))(
      `in what ${name} reads of $name make it return at once`,
      (param) => expectRefusals(signature, param),
    );

    test(`in what ${name} only writes do no harm`, () => {
      const [args, clean] = [sampleArguments(signature), outcome(signature)];
      const isWritten = (param) =>
        isStored(param) && /^[fc]\d/.test(param.type) && !describeArray(signature, param, args).isRead;
      const written = signature.params.filter(isWritten).map(({ name }) => [name, Array.from(args[name])]);
      for (const [name] of written) args[name].fill(NaN);
      const { result, arrays } = outcome(signature, args);
      for (const [name, was] of written) arrays[name] = arrays[name].map((x, i) => (Number.isNaN(x) ? was[i] : x));
      expect({ result, arrays }).toEqual(clean);
    });
  }
});

describeEachPrecision('NaN and Inf', (precision) => {
  const { routines, width } = precision;

  test('pass through a product, also against a zero', () => {
    const pad = (...values) => precision.Array.from(values.flatMap((x) => (precision.complex ? [x, 0] : x)));
    const c = pad(0, 0, 0);
    routines.gemm('N', 'N', 3, 1, 2, 1, pad(NaN, Infinity, 1, 1, 1, 1), 3, pad(0, 2), 2, 0, c, 3);
    expect([c[0], c[width], c[2 * width]]).toEqual([NaN, NaN, 2]);
  });
});

test('a plain number beyond the single range counts as Inf', () => {
  const args = ['N', 'N', 'N', 1, 1, 1, [0], [0], [1e39], 1, [1], 1, [0], [0], null, 1, null, 1, null, 1, [0], 9, [0]];
  expect(sggsvd3(...args)).toBe(-9);
});
