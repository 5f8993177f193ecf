/**
 * A small legal call of any routine, made from its declaration. Every option has its first letter, every dimension is
 * ORDER, every array has room to spare, and every matrix has a dominant diagonal. Where that is illegal, the
 * declaration's `sample` says what to take.
 */
import { isDeepStrictEqual } from 'node:util';
import * as lapack from 'lapack-ts';
import { expect } from 'vitest';
import { describeArray, elementsOf, hasLd, isStored, paramOf, spanOf } from '../support/array-rules';
import { seededRandom } from '../support/random';
import { STORAGE, isInfo, signatures, widthOf } from '../support/signatures';

export { describeArray, elementsOf, hasLd, isStored, paramOf, spanOf, widthOf };
export const ORDER = 3;
const PADDING = 2;
export const LD = ORDER + PADDING;
const ELEMENTS = 40;
/** Fills outputs. */
const BLANK = -777;

const BY_NAME = { ilo: 1, il: 1, kl: 1, ku: 1, kd: 1, ka: 1, kb: 1, nrhs: 2 };

/** xerbla has no call that succeeds. */
export const sampled = signatures
  .filter(({ name }) => name !== 'xerbla')
  .map((signature) => [signature.name, signature] as const);

function scalarFor({ id, type, letters, sizeOf }, random) {
  if (type === 'fn') return (first) => (first.re ?? first) > 5;
  if (type === 'char' || type === 'text') return letters?.[0] ?? ' ';
  if (type === 'bool') return true;
  if (type === 'int') return sizeOf ? 10000 : id.startsWith('inc') ? 2 : (BY_NAME[id] ?? ORDER);
  return widthOf(type) === 2 ? { re: 2 + random(), im: random() } : 2 + random();
}

function floatsFor(param, array, given, random) {
  const width = widthOf(param.type);
  const elements = elementsOf(param, array);
  const isVector = array.sizes.length === 1;
  return STORAGE[param.type].from(
    { length: width * Math.max(param.array ? ELEMENTS : 1, spanOf(param, array)) },
    (_, at) => {
      const [i, j] = elements.get(Math.floor(at / width)) ?? [];
      if (param.intent === 'out' || (param.array && !param.layout)) return BLANK;
      if (i === undefined) return NaN;
      if (given === 'triangular' && i > j) return 0;
      if (at % width === 1) return random() / 2;
      // A vector rises, and is large if it is a diagonal.
      return isVector
        ? (param.id === 'd' ? 4 : 1) + (i + random() / 4) / 4
        : i === j
          ? 4 + i + random() / 4
          : 0.5 + random() / 4;
    },
  );
}

function arrayFor(signature, param, args, given, random) {
  if (param.type === 'char') return [given ?? (param.intent === 'out' ? '?' : param.letters[0])];
  const integer = (_, i) => (param.type === 'bool' ? 1 : param.intent === 'out' ? BLANK : ((i + 1) % ORDER) + 1);
  const array =
    STORAGE[param.type] === Int32Array
      ? Int32Array.from({ length: param.array ? 10 * ELEMENTS : 1 }, integer)
      : floatsFor(param, describeArray(signature, param, args), given, random);
  if (given !== undefined && given !== 'triangular') array.set([given].flat());
  return array;
}

let latest = { signature: null, args: null };

/** Fresh arguments by name, in order; the same ones each time. `jobs` are other values for some, by id. */
export function sampleArguments(signature, jobs = {}) {
  if (Object.keys(jobs).length > 0) return makeArguments(signature, jobs);
  // A routine's tests ask hundreds of times, and a copy is far quicker.
  if (latest.signature !== signature) latest = { signature, args: makeArguments(signature, jobs) };
  const fresh = (value) => (typeof value === 'object' ? (value.slice?.() ?? { ...value }) : value);
  return Object.fromEntries(Object.entries(latest.args).map(([name, value]) => [name, fresh(value)]));
}

function makeArguments(signature, jobs) {
  const random = seededRandom(1);
  const given = { ...signature.sample, ...jobs };
  const { params } = signature;
  const args = Object.fromEntries(
    params.map((p) => [p.name, isStored(p) ? null : (given[p.id] ?? scalarFor(p, random))]),
  );
  const isFloat = ({ type }) => STORAGE[type] && STORAGE[type] !== Int32Array;
  // An extent can depend on integers, and the places of numbers on a leading dimension.
  for (const param of params.filter((p) => isStored(p) && !isFloat(p))) {
    args[param.name] = arrayFor(signature, param, args, given[param.id], random);
  }
  for (const param of params.filter(hasLd)) {
    const { rows, least } = describeArray(signature, param, args);
    args[paramOf(signature, param.step).name] = given[param.step] ?? Math.max(rows, least) + PADDING;
  }
  for (const param of params.filter((p) => isStored(p) && isFloat(p))) {
    args[param.name] = arrayFor(signature, param, args, given[param.id], random);
  }
  return args;
}

/** The one option, or none, that must differ from the sample's for a call to read an array. Null if that will not do. */
export function jobsReading(signature, param) {
  const options = signature.params.filter(({ letters, intent }) => letters && intent === 'in');
  const changes = [{}, ...options.flatMap(({ id, letters }) => [...letters].map((letter) => ({ [id]: letter })))];
  return changes.find((jobs) => describeArray(signature, param, sampleArguments(signature, jobs)).isRead) ?? null;
}

export const call = ({ name, params }, args) => lapack[name](...params.map((param) => args[param.name]));

/** The values in each array other than INFO, by name. */
export function contents({ params }, args) {
  const stored = params.filter((param) => isStored(param) && !isInfo(param));
  const plain = (array) => {
    const values = [];
    for (let i = 0; i < array.length; i++) values.push(typeof array[i] === 'boolean' ? Number(array[i]) : array[i]);
    return values;
  };
  return Object.fromEntries(stored.map(({ name }) => [name, args[name] && plain(args[name])]));
}

/** `toEqual` is slow, and so only explains a difference. */
export function expectSame(actual, expected, what?) {
  if (!isDeepStrictEqual(actual, expected)) expect(actual, what).toStrictEqual(expected);
}

/** All that a call gives: its value, and the contents of its arrays afterwards. */
export function outcome(signature, args = sampleArguments(signature)) {
  return { result: call(signature, args), arrays: contents(signature, args) };
}
