/**
 * The checks of a routine's arrays: their type, that they have the elements that are needed, and that an output can be
 * written. Each returns a plain array or a typed one of the engine's own class, which no method of the caller's can spoil.
 */
import type { PackedComplexArray } from '../types';
import { isInteger } from './checks';
import { describe } from './describe';
import { type Info, type Label, reject, wrongType } from './refusal';
import { type TypedArrayType, typeName, viewOf } from './typed';

export type Numbers = Float64Array | Float32Array | Int32Array | number[];

function longEnough<List extends ArrayLike<unknown>>(array: List, label: Label, needed: number): List {
  return array.length >= needed ? array : tooShort(array, label, needed);
}

function tooShort({ length }: ArrayLike<unknown>, label: Label, needed: number): never {
  return reject(label, `holds ${length} numbers, must hold at least ${needed}`);
}

export function integers(value: unknown, label: Label, needed: number, isOutput = false): Numbers {
  if (value instanceof Int32Array && value.length >= needed && Object.getPrototypeOf(value) === Int32Array.prototype)
    return value;
  return longEnough(otherArray(value, label, isOutput, Int32Array), label, needed);
}

export function singles(value: unknown, label: Label, needed: number, isOutput = false, complexName = ''): Numbers {
  if (
    value instanceof Float32Array &&
    value.length >= needed &&
    Object.getPrototypeOf(value) === Float32Array.prototype
  )
    return value;
  return longEnough(otherArray(value, label, isOutput, Float32Array, complexName), label, needed);
}

export function doubles(value: unknown, label: Label, needed: number, isOutput = false, complexName = ''): Numbers {
  if (
    value instanceof Float64Array &&
    value.length >= needed &&
    Object.getPrototypeOf(value) === Float64Array.prototype
  )
    return value;
  return longEnough(otherArray(value, label, isOutput, Float64Array, complexName), label, needed);
}

export function singleComplexes(value: unknown, label: Label, needed: number, isOutput = false): Numbers {
  return singles(value, label, 2 * needed, isOutput, 'Complex64Array');
}

export function doubleComplexes(value: unknown, label: Label, needed: number, isOutput = false): Numbers {
  return doubles(value, label, 2 * needed, isOutput, 'Complex128Array');
}

export function letters(value: unknown, label: Label, needed: number, isOutput = false): unknown[] {
  if (!Array.isArray(value)) wrongType(label, `is ${describe(value)}`, "a string[], such as ['N']");
  if (isOutput) checkWritable(value, label);
  return longEnough(value, label, needed);
}

export function logicals(value: unknown, label: Label, needed: number, isOutput = false): ArrayLike<unknown> {
  if (isOutput) checkWritable(value, label);
  if (Array.isArray(value)) return longEnough(value, label, needed);
  const Type = [Int32Array, Uint8Array].find(({ name }) => name === typeName(value));
  if (Type) return longEnough(viewOf<ArrayLike<number>>(value, Type), label, needed);
  return wrongType(label, `is ${describe(value)}`, 'a boolean[], an Int32Array or a Uint8Array');
}

export function optionalInfo(value: unknown, label: Label): Info {
  return value === undefined || value === null ? null : (integers(value, label, 1, true) as Info);
}

/** Refuses a plain array that is frozen, or has holes that cannot be filled. A typed array cannot be frozen. */
export function checkWritable(value: unknown, label: Label): void {
  if (!Array.isArray(value) || Object.isExtensible(value)) return;
  for (let i = 0; i < value.length; i++) {
    if (!Object.getOwnPropertyDescriptor(value, i)?.writable) wrongType(label, 'is frozen', 'writable');
  }
}

/** Accepts a plain array, a typed array of a subclass or another realm (a vm context, an iframe), or stdlib's complex array. */
function otherArray(
  value: unknown,
  label: Label,
  isOutput: boolean,
  Type: TypedArrayType<Numbers>,
  complexName = '',
): Numbers {
  if (Array.isArray(value)) {
    if (typeof value[0] === 'object') checkFlat(value[0], label);
    if (isOutput) checkWritable(value, label);
    return value;
  }
  if (typeName(value) === Type.name) return viewOf(value, Type);
  if (complexName && isOfClass(value, complexName)) {
    const { buffer, byteOffset, length } = value as PackedComplexArray<number>;
    return new Type(buffer as ArrayBuffer, byteOffset, 2 * length);
  }
  const expected = `${Type === Int32Array ? 'an' : 'a'} ${Type.name}${complexName ? `, a ${complexName}` : ''}`;
  return wrongType(label, `is ${describe(value)}`, `${expected} or a number[]`);
}

function checkFlat(first: unknown, label: Label): void {
  if (!Array.isArray(first) && !typeName(first)) return;
  wrongType(label, `has ${describe(first)} at index 0`, 'one flat array of numbers, with a matrix column by column');
}

/** Only the name tells stdlib's complex arrays from its others with elements of that size. It survives minifying. */
function isOfClass(value: unknown, name: string): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return value.constructor?.name === name || isOfClass(Object.getPrototypeOf(value), name);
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
