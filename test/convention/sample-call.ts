/**
 * A small legal call of any routine, made from its declaration. Every option has its first letter, every dimension is
 * ORDER, every array has room to spare, and every matrix has a dominant diagonal. Where that is illegal, the
 * declaration's `sample` says what to take.
 */
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import * as lapack from 'lapack-ts';
import { bandPlace, isInPart, packedPlace, rfpPlace } from '../support/places';
import { seededRandom } from '../support/random';
import { isInfo, signatures, widthOf } from '../support/signatures';

export { widthOf };
export const ORDER = 3;
const PADDING = 2;
export const LD = ORDER + PADDING;
const ELEMENTS = 40;
/** Fills outputs. */
const BLANK = -777;

const BY_NAME = { ilo: 1, il: 1, kl: 1, ku: 1, kd: 1, ka: 1, kb: 1, nrhs: 2 };
const STORAGE = {
  bool: Int32Array,
  int: Int32Array,
  f32: Float32Array,
  c64: Float32Array,
  f64: Float64Array,
  c128: Float64Array,
};

/** The rules of each routine's arrays, which the generator has written as functions. */
const RULES = (() => {
  const entryPoints = [fileURLToPath(new URL('../../build/generated/rules.ts', import.meta.url))];
  const [{ text }] = buildSync({ entryPoints, bundle: true, format: 'cjs', write: false }).outputFiles;
  const module = { exports: {} };
  new Function('module', 'require', text)(module, createRequire(import.meta.url));
  return module.exports;
})();

/** xerbla has no call that succeeds. */
export const sampled = signatures
  .filter(({ name }) => name !== 'xerbla')
  .map((signature) => [signature.name, signature] as const);

/** Arrays, and the scalars that are passed in one. */
export const isStored = ({ array, intent }) => array || intent !== 'in';
export const hasLd = ({ layout }) => ['Matrix', 'Trapezoid', 'Band'].includes(layout);
export const paramOf = ({ params }, id) => params.find((param) => param.id === id);

/** The arguments as rules see them. */
function valuesOf({ params }, args) {
  const value = (param) => (isStored(param) && !param.array ? args[param.name]?.[0] : args[param.name]);
  return Object.fromEntries(params.map((param) => [param.id, value(param)]));
}

/** What the rules of an argument say in a call. */
export function describeArray(signature, param, args) {
  const values = valuesOf(signature, args);
  const entries = Object.entries(RULES[signature.name][param.id] ?? {}).map(([key, rule]) => [key, rule(values)]);
  const {
    extent = 1,
    job = true,
    used = true,
    reads = true,
    leastLd,
    part = 'A',
    storedPart = part,
  } = Object.fromEntries(entries);
  const sizes = [extent].flat();
  const rows = param.layout === 'Band' ? sizes[2] + sizes[3] + 1 : sizes[0];
  const isWork = param.array && !param.layout && !signature.params.some(({ sizeOf }) => sizeOf === param.id);
  const isReferenced = job && used && !isWork && !sizes.slice(0, 2).some((size) => size <= 0);
  const isRead = isReferenced && reads && param.intent !== 'out' && (!param.array || Boolean(param.layout));
  const least = leastLd ?? (job ? Math.max(1, rows) : 1);
  return { sizes, rows, least, part, storedPart, isReferenced, isRead, step: values[param.step] };
}

/** The row and column of each element that belongs to an array, by its place. */
export function elementsOf({ layout }, { sizes, part, step = 1 }) {
  const [rows, second, below, above] = sizes;
  const isTriangle = layout === 'Packed' || layout === 'Rfp';
  const placeOf = (i, j) => {
    if (layout === 'Band') return i - j <= below && j - i <= above ? bandPlace(above, step, i, j) : -1;
    if (!isInPart(isTriangle ? second : part, i, j)) return -1;
    if (isTriangle)
      return layout === 'Rfp' ? rfpPlace(sizes[2], second, rows, i, j)[0] : packedPlace(second, rows, i, j);
    return second === undefined ? i * Math.abs(step) : i + j * step;
  };
  const elements = new Map();
  for (let j = 0; j < (isTriangle ? rows : (second ?? 1)); j++)
    for (let i = 0; i < rows; i++) elements.set(placeOf(i, j), [i, j]);
  elements.delete(-1);
  return elements;
}

/** The elements from the first to the last. */
export function spanOf(param, array) {
  if (hasLd(param)) return array.step * (array.sizes[1] - 1) + array.rows;
  return Math.max(
    param.array && !param.layout ? 2 : 1,
    ...[...elementsOf(param, array).keys()].map((place) => place + 1),
  );
}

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

/** Fresh arguments by name, in order; the same ones each time. `jobs` are other values for some, by id. */
export function sampleArguments(signature, jobs = {}) {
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
  const plain = (array) => Array.from(array, (value) => (typeof value === 'boolean' ? Number(value) : value));
  return Object.fromEntries(stored.map(({ name }) => [name, args[name] && plain(args[name])]));
}

/** All that a call gives: its value, and the contents of its arrays afterwards. */
export function outcome(signature, args = sampleArguments(signature)) {
  return { result: call(signature, args), arrays: contents(signature, args) };
}
