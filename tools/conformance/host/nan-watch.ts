/** The testers fail a ratio only if it is at least the threshold, which NaN never is. */
import { isComplexType } from '../../../src/core/declaration/signature';
import { koffi } from '../../native/koffi';
import { NORM } from '../job';
import type { Interface } from '../pinned';
import { type NumberArray, prototypeOf } from './convention';
import type { LoadedObject } from './loader';

/** Whether a routine is one with which this tester measures residuals. */
export function isNorm(tester: LoadedObject, name: string): boolean {
  return /x(eig|lin)tst\w+$/.test(tester.elf.path) && NORM.test(name);
}

export function watchNorms(tester: LoadedObject, norms: Interface[], onNaN: () => void): void {
  for (const signature of norms.filter(({ name }) => isNorm(tester, name) && tester.elf.slots.has(`${name}_`))) {
    const prototype = prototypeOf(signature);
    const reference = tester.symbol(`${signature.name}_`);
    tester.redirect(`${signature.name}_`, prototype, (...raw) => {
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

/** LAPACK's testers lose one in the same way when they compare eigenvalues. There the first is looked at. */
const EIGENVALUES = ['w', 'wr', 'wi', 'd', 'alphar', 'alphai', 'alpha', 'beta'];

/** Returns a function that counts the NaNs in the output arrays among a call's arguments. */
export function outputNaNCounter(tester: string, { params }: Interface): (args: unknown[]) => number {
  const isBlas = /xblat[23].$/.test(tester);
  const watched = params.flatMap(({ name, intent, type, array }, position) => {
    if (!array || intent === 'in' || !(isBlas || EIGENVALUES.includes(name))) return [];
    const elements = !isBlas ? 1 : name === 'x' || name === 'y' ? VECTOR_ELEMENTS : MATRIX_ELEMENTS;
    return [[position, elements * (isComplexType(type) ? 2 : 1)]];
  });
  return (args) => {
    let count = 0;
    for (const [position, length] of watched) {
      for (let i = 0; i < length; i++) if (Number.isNaN((args[position] as NumberArray)[i])) count++;
    }
    return count;
  };
}
