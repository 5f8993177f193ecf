/** The checks of a routine's arrays: their type, and that they have the elements that are needed. */
import type { PackedComplexArray } from '../types';
import { isInteger, isTyped } from './checks';
import { describe } from './describe';
import { type Info, type Label, reject, wrongType } from './refusal';

export type Numbers = Float64Array | Float32Array | Int32Array | number[];

function longEnough<List extends ArrayLike<unknown>>(array: List, label: Label, needed: number): List {
  return array.length >= needed ? array : tooShort(array, label, needed);
}

function tooShort({ length }: ArrayLike<unknown>, label: Label, needed: number): never {
  return reject(label, `holds ${length} numbers, must hold at least ${needed}`);
}

export function integers(value: unknown, label: Label, needed: number): Numbers {
  return longEnough(value instanceof Int32Array ? value : foreignArray(value, label, Int32Array), label, needed);
}

export function singles(value: unknown, label: Label, needed: number): Numbers {
  return longEnough(value instanceof Float32Array ? value : foreignArray(value, label, Float32Array), label, needed);
}

export function doubles(value: unknown, label: Label, needed: number): Numbers {
  return longEnough(value instanceof Float64Array ? value : foreignArray(value, label, Float64Array), label, needed);
}

export function singleComplexes(value: unknown, label: Label, needed: number): Numbers {
  return longEnough(
    value instanceof Float32Array ? value : foreignArray(value, label, Float32Array, 'Complex64Array'),
    label,
    2 * needed,
  );
}

export function doubleComplexes(value: unknown, label: Label, needed: number): Numbers {
  return longEnough(
    value instanceof Float64Array ? value : foreignArray(value, label, Float64Array, 'Complex128Array'),
    label,
    2 * needed,
  );
}

export function letters(value: unknown, label: Label, needed: number): unknown[] {
  if (Array.isArray(value)) return longEnough(value, label, needed);
  return wrongType(label, `is ${describe(value)}`, "a string[], such as ['N']");
}

export function logicals(value: unknown, label: Label, needed: number): ArrayLike<unknown> {
  if (Array.isArray(value) || isTyped(value, 'Int32Array') || isTyped(value, 'Uint8Array'))
    return longEnough(value, label, needed);
  return wrongType(label, `is ${describe(value)}`, 'a boolean[], an Int32Array or a Uint8Array');
}

export function optionalInfo(value: unknown, label: Label): Info {
  return value === undefined || value === null ? null : (integers(value, label, 1) as Info);
}

interface TypedArrayType {
  new (buffer: ArrayBuffer, byteOffset: number, length: number): Numbers;
  readonly name: string;
  readonly BYTES_PER_ELEMENT: number;
}

/** Accepts a plain array, a typed array of another realm (a vm context, an iframe) or stdlib's complex array. */
function foreignArray(value: unknown, label: Label, Type: TypedArrayType, complexName?: string): Numbers {
  if (Array.isArray(value)) return value;
  const array = value as PackedComplexArray<number> & { buffer: ArrayBuffer; [Symbol.toStringTag]?: string };
  if (ArrayBuffer.isView(value)) {
    if (array[Symbol.toStringTag] === Type.name) return new Type(array.buffer, array.byteOffset, array.length);
  } else if (complexName && array?.BYTES_PER_ELEMENT === 2 * Type.BYTES_PER_ELEMENT && array.buffer) {
    return new Type(array.buffer, array.byteOffset, 2 * array.length);
  }
  const expected = `${Type === Int32Array ? 'an' : 'a'} ${Type.name}${complexName ? `, a ${complexName}` : ''}`;
  return wrongType(label, `is ${describe(value)}`, `${expected} or a number[]`);
}

/** An element of a plain array. A hole reads as NaN, like the undefined element of a Fortran array that it is. */
export function element(array: ArrayLike<unknown>, index: number, label: Label): number {
  const value = array[index];
  if (typeof value === 'number') return value;
  return value === undefined ? NaN : wrongType(label, `has ${describe(value)} at index ${index}`, 'all numbers');
}

/** An element of an INTEGER array. A hole may be one that the routine skips, such as a pivot outside K1 to K2. */
export function integerElement(array: ArrayLike<unknown>, index: number, label: Label): number {
  const value = array[index] ?? 0;
  return isInteger(value) ? value : wrongType(label, `has ${describe(value)} at index ${index}`, 'all integers');
}

export function logicalElement(array: ArrayLike<unknown>, index: number, label: Label): boolean {
  const value = array[index] ?? false;
  if (!Array.isArray(array)) return value !== 0;
  return typeof value === 'boolean'
    ? value
    : wrongType(label, `has ${describe(value)} at index ${index}`, 'all booleans');
}
