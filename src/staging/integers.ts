/** INTEGER and LOGICAL arrays as algorithms see them: a copy of the declared length, stored back after the call. */
import { type Numbers, integerElement, logicalElement } from '../runtime/array-checks';
import type { Label } from '../runtime/refusal';
import { scratchIntegers } from '../runtime/heap';
import { type Contents, LOADED, UNWRITTEN } from './selection';

export function unusedIntegers(): Int32Array {
  return new Int32Array(0);
}

export function stagedIntegers(array: Numbers, length: number, as: Contents, label: Label): Int32Array {
  return filled(scratchIntegers(length), array, as, label);
}

export function borrowedIntegers(array: Int32Array, length: number): Int32Array {
  return Int32Array.prototype.subarray.call(array, 0, length);
}

export function copiedIntegers(array: Numbers, length: number, as: Contents, label: Label): Int32Array {
  return filled(new Int32Array(length), array, as, label);
}

export function storeIntegers(values: Int32Array, array: Numbers): void {
  for (let i = 0; i < values.length; i++) if (values[i] !== UNWRITTEN) array[i] = values[i];
}

function filled(copy: Int32Array, array: Numbers, as: Contents, label: Label): Int32Array {
  if (as !== LOADED) return copy.fill(UNWRITTEN);
  if (array.length === copy.length && !Array.isArray(array)) copy.set(array);
  else for (let i = 0; i < copy.length; i++) copy[i] = integerElement(array, i, label);
  return copy;
}

export function stagedLogicals(array: ArrayLike<unknown>, length: number, as: Contents, label: Label): Int32Array {
  const copy = scratchIntegers(length);
  for (let i = 0; i < length; i++) copy[i] = as === LOADED ? Number(logicalElement(array, i, label)) : UNWRITTEN;
  return copy;
}

export function storeLogicals(values: Int32Array, array: unknown[]): void {
  // A typed array turns true into 1.
  for (let i = 0; i < values.length; i++) if (values[i] !== UNWRITTEN) array[i] = values[i] !== 0;
}
