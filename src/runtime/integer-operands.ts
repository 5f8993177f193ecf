/** INTEGER arrays as algorithms see them: a copy of the declared length, stored back after the call. */
import { describe } from './describe';
import { type Label, type Numbers, isInteger, wrongType } from './checks';
import { scratchIntegers } from './heap';
import { type Contents, LOADED, UNWRITTEN } from './selection';

export function unusedIntegers(): Int32Array {
  return new Int32Array(0);
}

export function stagedIntegers(array: Numbers, length: number, as: Contents, label: Label): Int32Array {
  return filled(scratchIntegers(length), array, as, label);
}

export function borrowedIntegers(array: Numbers, length: number, as: Contents, label: Label): Int32Array {
  return Array.isArray(array)
    ? filled(new Int32Array(length), array, as, label)
    : (array as Int32Array).subarray(0, length);
}

export function storeIntegers(values: Int32Array, array: Numbers): void {
  for (let i = 0; i < values.length; i++) if (values[i] !== UNWRITTEN) array[i] = values[i];
}

function filled(copy: Int32Array, array: Numbers, as: Contents, label: Label): Int32Array {
  for (let i = 0; i < copy.length; i++) {
    // A hole may be an element that the routine skips, such as a pivot outside K1 to K2.
    const value = as === LOADED ? (array[i] ?? 0) : UNWRITTEN;
    copy[i] = isInteger(value) ? value : wrongType(label, `has ${describe(value)} at index ${i}`, 'all integers');
  }
  return copy;
}
