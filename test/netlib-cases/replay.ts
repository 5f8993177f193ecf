/** Makes the calls that tools/record/call.ts has recorded, and compares with the reference's answers. */
import * as lapack from 'lapack-ts';
import { expect, test } from 'vitest';
import { type Precision, describeEachPrecision } from '../support/precisions';
import { STORAGE, signatures } from '../support/signatures';
import { loadCases } from './load';

const UNSET = -777;
/** Beyond what the reference has written, where nothing may be. */
const SPARE = 8;

function expectClose(what: string, actual: number[], expected: number[], tolerance: number) {
  const size = expected.reduce(
    (most, x) => (x !== UNSET && Number.isFinite(x) ? Math.max(most, Math.abs(x)) : most),
    0,
  );
  const isWrong = (x, i) =>
    !Object.is(x, expected[i]) && !(expected[i] !== UNSET && Math.abs(x - expected[i]) <= tolerance * size);
  const at = actual.findIndex(isWrong);
  if (at >= 0) expect.fail(`${what}: number ${at} is ${actual[at]}, and the reference's ${expected[at]}`);
}

export function replay(precision: Precision, { name, inputs, outputs, result, tolerance }) {
  const { params, result: returns } = signatures.find((signature) => signature.name === name);
  const args = params.map(({ name, type, array, intent }) => {
    if (!array && intent === 'in') return inputs[name];
    if (type === 'char') return [...(inputs[name] ?? ['?'])];
    const storage = new STORAGE[type](Math.max(inputs[name]?.length ?? 0, outputs[name]?.length ?? 20_000) + SPARE);
    storage.fill(UNSET).set(inputs[name] ?? []);
    return storage;
  });
  const label = `${name}(${Object.values(inputs).filter((value) => typeof value !== 'object')})`;
  const toleranceOf = (type) =>
    STORAGE[type] === Int32Array ? 0 : tolerance * (STORAGE[type] === Float32Array ? 2 ** -23 : precision.ulp);
  const parts = (value) => (typeof value === 'object' ? [value.re, value.im] : [Number(value)]);

  const value = lapack[name](...args);
  if (returns) expectClose(`the result of ${label}`, parts(value), parts(result), toleranceOf(returns.type));
  params.forEach(({ name, type }, i) => {
    if (!(name in outputs)) return;
    if (type === 'char') return expect(args[i], `${name} of ${label}`).toEqual(outputs[name]);
    const expected = Array.from(args[i], (_, at) => outputs[name][at] ?? UNSET);
    expectClose(`${name} of ${label}`, Array.from(args[i]), expected, toleranceOf(type));
  });
}

/** One test for each routine of a suite of recorded calls. */
export function describeRecordedCalls(suite: string) {
  describeEachPrecision(`the recorded calls of ${suite}`, (precision) => {
    const calls = loadCases(suite, precision);
    test.each([...new Set(calls.map(({ name }) => name))])("%s gives the reference's answers", (name) => {
      for (const call of calls) if (call.name === name) replay(precision, call);
    });
  });
}
