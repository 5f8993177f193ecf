/** The arguments of a timed call, made from the routine's declaration. */
import { type Parameter, type Signature, hasInfo, widthOf } from '../../../src/core/declaration/signature';
import { type Arguments, describeArray, elementsOf, hasLd, isStored, paramOf } from '../../../test/support/array-rules';
import { STORAGE } from '../../../test/support/signatures';
import { random } from '../data';
import { library, signatureNamed } from '../library';
import { type Values, isDominant, sourceOf, valuesFor } from './problems';

export type Numbers = Int32Array | Float32Array | Float64Array;

/** Elements of a work array: enough for the reference's blocked code. */
const WORK = 150_000;
/** Elements after an array, since the reference reaches beyond some. */
const SLACK = 64;
const NOISE = random('d', 1 << 16, 1);

const storageOf = ({ type }: Parameter): new (length: number) => Numbers => STORAGE[type as keyof typeof STORAGE];

const rooms = new Map<string, Numbers>();

/** The reference uses more of some outputs than it documents. So each gets the room of a work array, and calls share it. */
function roomFor(param: Parameter): Numbers {
  const key = `${param.id} ${param.type}`;
  if (!rooms.has(key)) rooms.set(key, new (storageOf(param))(2 * WORK));
  return rooms.get(key)!.fill(0, 0, 1024);
}

export const isRoom = (array: unknown): boolean => (array as Numbers).length === 2 * WORK;

function scalarFor({ id, type, letters = ' ', sizeOf }: Parameter, n: number): unknown {
  if (type === 'fn') return null;
  if (type === 'char' || type === 'text') return id === 'fact' ? 'N' : letters[0];
  if (type === 'bool') return true;
  if (type === 'int') return sizeOf ? WORK : id.startsWith('inc') ? 1 : n;
  const value = /^(s|beta|cto)$/.test(id) ? 0.8 : 0.6;
  return widthOf(type) === 2 ? { re: value, im: 0.1 } : value;
}

/** Random elements, in a matrix of norm about 1. A dominant diagonal adds 3 to that, and is real. */
function floatsFor(signature: Signature, param: Parameter, args: Arguments, given: Values[string]): Numbers {
  const array = describeArray(signature, param, args);
  const { sizes, rows, step = 1 } = array;
  const width = widthOf(param.type);
  const isVector = sizes.length === 1;
  const length = hasLd(param) ? step * sizes[1] : isVector ? rows * step : rows * rows;
  const floats = new (storageOf(param))(width * (length + SLACK));
  const shift = isDominant(signature, param) ? 3 : 0;
  const size = isVector ? 1 : (param.layout === 'Band' ? rows : Math.max(sizes[0], Number(sizes[1]) || 0)) ** -0.5;
  let next = 4099 * (parseInt(param.id, 36) % 1021);
  const noise = (): number => NOISE[next++ % NOISE.length];
  for (const [place, [i, j]] of elementsOf(param, array)) {
    if (given === 'triangular' && i > j) continue;
    const isDiagonal = isVector ? /^(d|r|c|s|sva|cnorm)$/.test(param.id) : i === j;
    floats[width * place] = isDiagonal && shift ? shift + noise() / 2 : size * noise();
    if (width === 2 && (isVector || !isDiagonal)) floats[2 * place + 1] = size * noise();
  }
  return floats;
}

function storedFor(signature: Signature, param: Parameter, args: Arguments, given: Values[string], n: number): unknown {
  if (param.type === 'char') return ['N'];
  let numbers: Numbers;
  const isOnlyWritten = param.intent !== 'in' && param.array && !describeArray(signature, param, args).isRead;
  if (param.intent === 'out' || isOnlyWritten || (param.array && !param.layout)) return roomFor(param);
  if (storageOf(param) === Int32Array)
    numbers = Int32Array.from({ length: param.array ? 2 * n : 1 }, (_, i) => (i % n) + 1);
  else numbers = floatsFor(signature, param, args, given);
  if (paramOf(signature, `${param.id}size`)) numbers = new (storageOf(param))(2 * (args[`${param.id}size`] as number));
  if (given !== undefined && given !== 'triangular') numbers.set([given as number].flat().slice(0, numbers.length));
  return numbers;
}

function argumentsFor(signature: Signature, values: Values, n: number): Arguments {
  const { params } = signature;
  const args: Arguments = Object.fromEntries(
    params.map((p) => [p.name, isStored(p) ? null : (values[p.id] ?? scalarFor(p, n))]),
  );
  const store = (param: Parameter): void => {
    // VL is a bound in some routines, and a matrix in others.
    const given = param.array && typeof values[param.id] === 'number' ? undefined : values[param.id];
    args[param.name] = storedFor(signature, param, args, given!, n);
  };
  const isInteger = (param: Parameter): boolean => storageOf(param) === Int32Array;
  // An extent can depend on integers, and the places of numbers on a leading dimension.
  params.filter((param) => isStored(param) && (isInteger(param) || param.type === 'char')).forEach(store);
  for (const param of params.filter(hasLd)) {
    const { rows, least } = describeArray(signature, param, args);
    args[paramOf(signature, param.step)!.name] = Math.max(rows || n, least, Number(values[param.step!] ?? 0));
  }
  params.filter((param) => isStored(param) && !isInteger(param) && param.type !== 'char').forEach(store);
  return args;
}

function paramsOf(signature: Signature): Parameter[] {
  return hasInfo(signature) ? signature.params.slice(0, -1) : signature.params;
}

/** ?pbstf factors the second matrix, and ?hseqr must use up a copy of its own. */
const RENAMED: Record<string, Record<string, string>> = { pbstf: { ab: 'bb', ldab: 'ldbb' }, hseqr: { h: '' } };

/** Has another routine turn the arrays into what this one expects, such as factors and their pivots. */
function prepare(signature: Signature, args: Arguments, values: Values, n: number, run: typeof runOurs): void {
  const source = sourceOf(signature);
  if (!source) return;
  const maker = signatureNamed(source.name);
  const own = argumentsFor(maker, { ...valuesFor(maker, n), ...values, ...source.values }, n);
  const renamed = RENAMED[maker.name.slice(1)] ?? {};
  for (const param of maker.params) {
    const shared = paramOf(signature, renamed[param.id] ?? param.id.replace('Whole', ''));
    if (shared && isStored(shared) === isStored(param)) own[param.name] = args[shared.name];
  }
  run(
    maker,
    paramsOf(maker).map(({ name }) => own[name]),
  );
}

function runOurs({ name }: Signature, args: unknown[]): void {
  library[name](...args);
}

/** In Fortran's order, without INFO. Factors can be private to a library, so `run` makes them with the one to be timed. */
export function callOf(signature: Signature, n: number, variant: Values, run = runOurs): unknown[] {
  const values = { ...valuesFor(signature, n), ...variant };
  const args = argumentsFor(signature, values, n);
  prepare(signature, args, values, n, run);
  return paramsOf(signature).map(({ name }) => args[name]);
}
