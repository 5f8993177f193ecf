/** The testers fail a ratio only if it is at least the threshold, which NaN never is. */
import { type Signature, isComplexType } from '../../generator/signature';
import { koffi } from '../../native/koffi';
import type { NumberArray } from './convention';
import { type LoadedObject, rawPrototype } from './loader';

/** The norms that LAPACK's testers take of residuals, with their numbers of raw arguments. */
const NORMS: [RegExp, number][] = [
  [/^.lange_$/, 7],
  [/^.lan(sy|he)_$/, 8],
  [/^(s|d|sc|dz)asum_$/, 3],
];

export function watchNorms(tester: LoadedObject, onNaN: () => void): void {
  if (!/x(eig|lin)tst.$/.test(tester.elf.path)) return;
  for (const name of tester.elf.slots.keys()) {
    const argumentCount = NORMS.find(([pattern]) => pattern.test(name))?.[1];
    if (!argumentCount) continue;
    const prototype = rawPrototype(/^[sc]/.test(name) ? 'float' : 'double', argumentCount);
    const reference = tester.symbol(name);
    tester.redirect(name, prototype, (...raw) => {
      const norm = koffi.call(reference, prototype, ...raw);
      if (Number.isNaN(norm)) onNaN();
      return norm;
    });
  }
}

/**
 * xblat2 and xblat3 take no norm, and lose a stray NaN in a MAX, so there the outputs themselves are searched. Their
 * vectors hold 130 elements and their matrices 65 * 65, of which the stock inputs (N <= 9) use at most 135.
 */
const VECTOR_ELEMENTS = 130;
const MATRIX_ELEMENTS = 256;

/** Returns a function that counts the NaNs in the output arrays among a call's arguments. */
export function outputNaNCounter(tester: string, { params }: Signature): (args: unknown[]) => number {
  if (!/xblat[23].$/.test(tester)) return () => 0;
  return (args) => {
    let count = 0;
    params.forEach(({ name, intent, type, array }, position) => {
      if (!array || intent === 'in') return;
      const length = (name === 'x' || name === 'y' ? VECTOR_ELEMENTS : MATRIX_ELEMENTS) * (isComplexType(type) ? 2 : 1);
      const output = args[position] as NumberArray;
      for (let i = 0; i < length; i++) if (Number.isNaN(output[i])) count++;
    });
    return count;
  };
}
