/** From gfortran's calling convention to this library's, by a routine's signature. */
import {
  type Parameter,
  type ValueType,
  hasInfo,
  isComplexType,
  isSingleType,
} from '../../../src/core/declaration/signature';
import type { Complex } from '../../native';
import { koffi } from '../../native/koffi';
import type { Interface } from '../pinned';
import { type NativeType, rawPrototype } from './loader';
import { ARRAY_LENGTH, type ArrayType, viewAt } from './memory';

export type NumberArray = Int32Array | Float32Array | Float64Array;

/** On x86-64 a struct of two floats is returned exactly as a Fortran COMPLEX is. */
const RESULT_TYPES: Record<string, NativeType> = {
  int: 'int',
  bool: 'int',
  f32: 'float',
  f64: 'double',
  c64: koffi.struct({ re: 'float', im: 'float' }),
  c128: koffi.struct({ re: 'double', im: 'double' }),
};

function isString({ type }: Parameter): boolean {
  return type === 'char' || type === 'text';
}

export function prototypeOf(signature: Interface): ReturnType<typeof rawPrototype> {
  const { params, result } = signature;
  const resultType = result && !hasInfo(signature) ? RESULT_TYPES[result.type] : 'void';
  return rawPrototype(resultType, params.length + params.filter(isString).length);
}

/** Returns a function from the raw arguments to the library's. INFO is left out, since the library returns it. */
export function argumentReader(signature: Interface): (raw: number[]) => unknown[] {
  const { params } = signature;
  let nextLength = params.length;
  const readers = (hasInfo(signature) ? params.slice(0, -1) : params).map((parameter, position) => {
    if (!isString(parameter)) {
      const read = parameter.takes ? predicateReader(parameter.takes) : numberReader(parameter);
      return (raw: number[]) => read(raw[position]);
    }
    const length = nextLength++;
    if (parameter.intent !== 'in') return (raw: number[]) => [stringAt(raw[position], 1)];
    if (parameter.type === 'char') return (raw: number[]) => stringAt(raw[position], 1);
    return (raw: number[]) => stringAt(raw[position], raw[length]);
  });
  return (raw) => readers.map((read) => read(raw));
}

/** Hands the library's return value to Fortran: INFO and letters are stored, and a function's value is returned. */
export function deliver(signature: Interface, raw: number[], args: unknown[], value: unknown): unknown {
  signature.params.forEach(({ type, intent }, i) => {
    if (type === 'char' && intent !== 'in') viewAt(Uint8Array, raw[i], 1)[0] = (args[i] as string[])[0].charCodeAt(0);
  });
  if (hasInfo(signature)) {
    if (!Number.isInteger(value)) throw new TypeError(`INFO is ${value}, must be an integer`);
    viewAt(Int32Array, raw[signature.params.length - 1], 1)[0] = value as number;
    return undefined;
  }
  if (signature.result && value === undefined) throw new TypeError('no value was returned');
  return typeof value === 'boolean' ? Number(value) : value;
}

function stringAt(address: number, length: number): string {
  return String.fromCharCode(...viewAt(Uint8Array, address, length));
}

function predicateReader(takes: ValueType[]): (address: number) => unknown {
  const prototype = koffi.proto('int', Array(takes.length).fill('void *'));
  const Floats = isSingleType(takes[0]) ? Float32Array : Float64Array;
  const boxed = (x: number | Complex): NumberArray => Floats.from(typeof x === 'number' ? [x] : [x.re, x.im]);
  return (address) =>
    (...values: (number | Complex)[]) =>
      koffi.call(BigInt(address), prototype, ...values.map(boxed)) !== 0;
}

function numberReader({ type, array, intent }: Parameter): (address: number) => unknown {
  const Floats = isSingleType(type) ? Float32Array : Float64Array;
  const Type: ArrayType<NumberArray> = type === 'int' || type === 'bool' ? Int32Array : Floats;
  const scalarLength = isComplexType(type) ? 2 : 1;
  return (address) => {
    const view = viewAt(Type, address, array ? ARRAY_LENGTH : scalarLength);
    if (array || intent !== 'in') return view;
    if (isComplexType(type)) return { re: view[0], im: view[1] };
    return type === 'bool' ? view[0] !== 0 : view[0];
  };
}
