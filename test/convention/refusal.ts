/** A sample call with one bad argument. `others` replace more of the sample's arguments, by legal ones. */
import { LapackError, setXerbla } from 'lapack-ts';
import { expect, onTestFinished } from 'vitest';
import { hasInfo } from '../support/signatures';
import { call, contents, expectSame, sampleArguments } from './sample-call';
import { thrown } from './thrown';

/** Tries one bad argument, and checks that the error names it and that nothing was written. */
export function errorFor(signature, param, value, others) {
  const args = { ...sampleArguments(signature), ...others, [param.name]: value };
  const before = contents(signature, args);
  const error = thrown(() => call(signature, args));
  const position = signature.params.indexOf(param) + 1;
  expect(error.message).toContain(`${signature.name}: argument ${position} (${param.name}) `);
  expectSame(contents(signature, args), before);
  return { error, position, args, before };
}

export function expectTypeError(signature, param, value) {
  expect(errorFor(signature, param, value).error).toBeInstanceOf(TypeError);
}

export function expectIllegal(signature, param, value, others) {
  const { error, position, args, before } = errorFor(signature, param, value, others);
  expect(error).toBeInstanceOf(LapackError);
  expect([error.routine, error.info]).toEqual([signature.name, -position]);

  const reports = [];
  onTestFinished(() => setXerbla(null));
  setXerbla((...report) => reports.push(report));
  const result = call(signature, args);
  setXerbla(null);
  expect(reports).toEqual([[signature.name.toUpperCase(), position]]);
  expectSame(contents(signature, args), before);
  if (hasInfo(signature)) expect([result, args.info[0]]).toEqual([-position, -position]);
  return error;
}
