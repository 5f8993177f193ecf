/** The checks of a routine's scalar arguments. Each returns the value as the routine will use it. */
import type { Complex } from '../types';
import { alternatives, describe } from './describe';
import { type Label, illegal, wrongType } from './refusal';
import { lengthOf, typeName } from './typed';

export function isInteger(value: unknown): value is number {
  return typeof value === 'number' && (value | 0) === value;
}

function isBox(value: unknown, type: string, length: number): value is Float64Array {
  return typeName(value) === type && lengthOf(value) === length;
}

/** The element of a typed array of this type that has just one; anything else as it is. */
export function unboxed(value: unknown, type = 'Int32Array'): unknown {
  return typeof value === 'object' && isBox(value, type, 1) ? value[0] : value;
}

/** `| 0` tells the engine that the value is a small integer, and turns -0 into 0. */
export function integer(value: unknown, label: Label): number {
  return (isInteger(value) ? value : boxedInteger(value, label)) | 0;
}

function boxedInteger(given: unknown, label: Label): number {
  const value = unboxed(given);
  return isInteger(value) ? value : illegal(label, value, Number.isInteger(value) ? 'a 32-bit integer' : 'an integer');
}

/** `formula` spells `least` out. */
export function atLeast(given: unknown, label: Label, least = 0, formula = ''): number {
  const value = integer(given, label);
  return value >= least ? value : tooSmall(value, label, least, formula);
}

function tooSmall(value: number, label: Label, least: number, formula: string): never {
  return illegal(label, value, formula ? `at least ${formula} = ${least}` : `at least ${least}`);
}

/** A workspace size as a query gives it: an INTEGER if the least one is, and not rounded down in single precision. */
export function workAnswer(least: number, asked: number, isSingle: boolean): number {
  const size = Math.max(1, least, Math.min(asked, isSingle ? 0x7fffff80 : 0x7fffffff));
  const nearest = isSingle ? Math.fround(size) : size;
  return nearest >= size ? nearest : Math.fround(nearest * (1 + 8.940696716308594e-8)); // 3/4 of a relative ulp
}

export function text(value: unknown, label: Label): string {
  return typeof value === 'string' ? value : illegal(label, value, 'a string');
}

/** The first letter in upper case; a blank for the empty string. */
export function letter(value: string): string {
  const code = value.length > 0 ? value.charCodeAt(0) : 32;
  return String.fromCharCode(code >= 97 && code <= 122 ? code - 32 : code);
}

/** One of `letters`. With `otherwise`, any other letter means that one. */
export function flag(value: unknown, label: Label, letters: string, otherwise?: string): string {
  // The first choices, given as they are, are the commonest. Inlined, these are comparisons of two pointers.
  return typeof value === 'string' && (value === letters[0] || value === letters[1])
    ? value
    : anyFlag(value, label, letters, otherwise);
}

function anyFlag(value: unknown, label: Label, letters: string, otherwise?: string): string {
  if (typeof value === 'string') {
    const first = letter(value);
    for (let i = 0; i < letters.length; i++) if (letters[i] === first) return first;
    if (otherwise) return otherwise;
  }
  return illegal(label, value, otherwise ? 'a string' : alternatives([...letters]));
}

export function double(value: unknown, label: Label): number {
  return typeof value === 'number' ? value : boxedReal(value, label, 'Float64Array');
}

export function single(value: unknown, label: Label): number {
  return typeof value === 'number' ? Math.fround(value) : boxedReal(value, label, 'Float32Array');
}

function boxedReal(value: unknown, label: Label, type: string): number {
  const element = unboxed(value, type);
  if (typeof element === 'number') return element;
  return wrongType(label, `is ${describe(value)}`, `a number, or a ${type} of length 1`);
}

export function boolean(value: unknown, label: Label): boolean {
  return typeof value === 'boolean' ? value : wrongType(label, `is ${describe(value)}`, 'true or false');
}

export function doubleComplex(value: unknown, label: Label, type = 'Float64Array'): Complex {
  if (typeof value === 'number') return { re: value, im: 0 };
  const re = (value as Complex | null)?.re;
  const im = (value as Complex | null)?.im;
  if (typeof re === 'number' && typeof im === 'number') return { re, im };
  if (isBox(value, type, 2)) return { re: value[0], im: value[1] };
  return wrongType(label, `is ${describe(value)}`, `a number or { re, im }, or a ${type} of length 2`);
}

export function singleComplex(value: unknown, label: Label): Complex {
  const { re, im } = doubleComplex(value, label, 'Float32Array');
  return { re: Math.fround(re), im: Math.fround(im) };
}

export function predicate(value: unknown, label: Label): unknown {
  return typeof value === 'function' ? value : wrongType(label, `is ${describe(value)}`, 'a function');
}
