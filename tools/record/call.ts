/** Records one call of the reference, which `replay` of test/netlib-cases makes again and compares. */
import { readFileSync } from 'node:fs';
import { type Parameter, type Signature, hasInfo, isSingleType } from '../../src/core/declaration/signature';
import { type Argument, type Complex, matrixGenerators, nativeSignature } from '../native';
import type { Reals } from './reference';

/** As the library takes it. Integers and logicals are plain arrays, so that they can be stored. */
export type Value = string | number | boolean | Complex | Reals | number[] | string[] | null;

export interface RecordedCall {
  name: string;
  inputs: Record<string, Value>;
  /** Each up to its last element that was given or written. An element that was not written is UNSET. */
  outputs: Record<string, Reals | number[] | string[]>;
  result?: Value;
  tolerance: number;
}

export interface CallOptions {
  /** The outputs that must agree, by default all but the work arrays. */
  compare?: string[];
  /** In ulps of the largest number of each output. Integers and letters must be equal. */
  tolerance?: number;
}

export const UNSET = -777;
/** The elements of each output, and of each work array, that is not given. */
const ROOM = 100_000;

const signatures: Signature[] = JSON.parse(readFileSync('build/signatures.json', 'utf8'));

function storageFor({ type }: Parameter, given: Value | undefined): Buffer | Int32Array | Reals {
  if (type === 'char') return Buffer.from((given as string[] | undefined)?.[0] ?? '?');
  const array = new (type === 'int' || type === 'bool' ? Int32Array : isSingleType(type) ? Float32Array : Float64Array)(
    2 * ROOM,
  );
  array.fill(UNSET).set((given ?? []) as number[]);
  return array;
}

function trimmed(array: Buffer | Int32Array | Reals): RecordedCall['outputs'][string] {
  if (Buffer.isBuffer(array)) return [array.toString()];
  let length = array.length;
  while (length > 0 && array[length - 1] === UNSET) length--;
  return array instanceof Int32Array ? Array.from(array.subarray(0, length)) : array.slice(0, length);
}

/** `inputs` are by name, and are not changed. Outputs, work arrays and their sizes may be left out. */
export function recordCall(name: string, inputs: Record<string, Value>, options: CallOptions = {}): RecordedCall {
  const signature = signatures.find((candidate) => candidate.name === name);
  const library = matrixGenerators();
  if (!signature) throw new Error(`${name} is not in the build`);
  if (!library) throw new Error("Recording needs Debian's libblas3, liblapack3 and libtmglib3.");
  const params = signature.params.slice(0, hasInfo(signature) ? -1 : undefined);
  const given = Object.fromEntries(
    params.flatMap(({ name, sizeOf }) =>
      name in inputs || sizeOf ? [[name, inputs[name] ?? (sizeOf ? ROOM : null)]] : [],
    ),
  );
  const args = params.map((param) => {
    if (param.array || param.intent !== 'in') return storageFor(param, given[param.name]);
    if (!(param.name in given)) throw new Error(`${name}: ${param.name} is not given`);
    return given[param.name] as Argument;
  });
  const result = library.routine<Value | undefined>(name, nativeSignature(signature))(...args);

  const isCompared = ({ name, intent }: Parameter): boolean =>
    options.compare?.includes(name) ?? (intent !== 'in' && !name.endsWith('work'));
  const outputs = params.flatMap((param, i) => (isCompared(param) ? [[param.name, trimmed(args[i] as Reals)]] : []));
  return { name, inputs: given, outputs: Object.fromEntries(outputs), result, tolerance: options.tolerance ?? 100 };
}
