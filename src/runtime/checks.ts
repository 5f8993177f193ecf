/** The argument checks of the generated routines. */
import type { Complex, PackedComplexArray } from '../types';
import { describe } from './describe';
import { reportIllegal } from './errors';

/** An argument, for messages: 'dgemm 8 lda' is routine, position and name. One string keeps the routines small. */
export type Label = string;

export type Numbers = Float64Array | Float32Array | Int32Array | number[];

/** The optional trailing INFO argument. */
export type Info = Int32Array | number[] | null | undefined;

/** Stores INFO where the caller asked for it, and returns it. */
export function finish(value: number, info: Info): number {
  if (info) info[0] = value;
  return value;
}

/** Returns INFO = -position, unless xerbla throws. */
function reject(label: Label, complaint: string, info: Info): number {
  const [routine, position, name] = label.split(' ');
  reportIllegal(routine, Number(position), `(${name}) ${complaint}`);
  return finish(-Number(position), info);
}

export function illegal(label: Label, value: unknown, expected: string, info?: Info): number {
  return reject(label, `is ${describe(value)}, must be ${expected}`, info);
}

export function illegalContents(label: Label, expected: string, info?: Info): number {
  return reject(label, `must be ${expected}`, info);
}

export function illegalLetter(label: Label, value: unknown, letters: string, info?: Info): number {
  const choices = Array.from(letters, describe).join(', ');
  return illegal(label, value, letters ? choices.replace(/, (?=...$)/, ' or ') : 'a string', info);
}

/** For an argument that must be an integer of at least `least`, which `formula` spells out. */
export function illegalInteger(label: Label, value: unknown, least: number, formula: string, info?: Info): number {
  if (!Number.isInteger(value)) return illegal(label, value, 'an integer', info);
  if (!isInteger(value)) return illegal(label, value, 'a 32-bit integer', info);
  return illegal(label, value, formula ? `at least ${formula} = ${least}` : `at least ${least}`, info);
}

export function tooShort(label: Label, array: Numbers, needed: number, info?: Info): number {
  return reject(label, `holds ${array.length} numbers, must hold at least ${needed}`, info);
}

export function wrongType(label: Label, found: string, expected: string): never {
  const [routine, position, name] = label.split(' ');
  throw new TypeError(`${routine}: argument ${position} (${name}) ${found}, must be ${expected}`);
}

export function isInteger(value: unknown): value is number {
  return typeof value === 'number' && (value | 0) === value;
}

/** The first letter in upper case; a blank for the empty string, and '' for what is no string. */
export function letter(value: unknown): string {
  if (typeof value !== 'string') return '';
  const code = value.length > 0 ? value.charCodeAt(0) : 32;
  return String.fromCharCode(code >= 97 && code <= 122 ? code - 32 : code);
}

export function number(value: unknown, label: Label): number {
  return typeof value === 'number' ? value : wrongType(label, `is ${describe(value)}`, 'a number');
}

export function boolean(value: unknown, label: Label): boolean {
  return typeof value === 'boolean' ? value : wrongType(label, `is ${describe(value)}`, 'true or false');
}

export function complex(value: unknown, label: Label): Complex {
  if (typeof value === 'number') return { re: value, im: 0 };
  const re = (value as Complex | null)?.re;
  const im = (value as Complex | null)?.im;
  if (typeof re === 'number' && typeof im === 'number') return { re, im };
  return wrongType(label, `is ${describe(value)}`, 'a number or { re, im }');
}

export function singleComplex(value: unknown, label: Label): Complex {
  const { re, im } = complex(value, label);
  return { re: Math.fround(re), im: Math.fround(im) };
}

export function integers(value: unknown, label: Label): Numbers {
  return value instanceof Int32Array ? value : foreignArray(value, label, Int32Array);
}

export function singles(value: unknown, label: Label): Numbers {
  return value instanceof Float32Array ? value : foreignArray(value, label, Float32Array);
}

export function doubles(value: unknown, label: Label): Numbers {
  return value instanceof Float64Array ? value : foreignArray(value, label, Float64Array);
}

export function singleComplexes(value: unknown, label: Label): Numbers {
  return value instanceof Float32Array ? value : foreignArray(value, label, Float32Array, 'Complex64Array');
}

export function doubleComplexes(value: unknown, label: Label): Numbers {
  return value instanceof Float64Array ? value : foreignArray(value, label, Float64Array, 'Complex128Array');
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

/** The least single-precision number that is not below a workspace size. */
export function singleCeiling(size: number): number {
  const nearest = Math.fround(size);
  return nearest >= size ? nearest : Math.fround(nearest * (1 + 8.940696716308594e-8)); // 3/4 of a relative ulp
}
