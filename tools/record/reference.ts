/** Netlib's LAPACK and matrix generators, in one precision at a time. */
import { matrixGenerators, type Routine } from '../native';

export type Reals = Float32Array | Float64Array;

export interface Precision {
  prefix: 's' | 'd' | 'c' | 'z';
  complex: boolean;
  ulp: number;
  safeMin: number;
  /** Zeroed arrays of real numbers, and of elements of this precision. */
  reals(length: number): Reals;
  elements(length: number): Reals;
  /** A reference routine by its name without prefix. In the signature, `r` is a real scalar of this precision. */
  routine(base: string, signature: string): Routine;
}

function precision(prefix: Precision['prefix']): Precision {
  const single = prefix === 's' || prefix === 'c';
  const complex = prefix === 'c' || prefix === 'z';
  const realPrefix = single ? 's' : 'd';
  const reals = (length: number): Reals => (single ? new Float32Array(length) : new Float64Array(length));
  return {
    prefix,
    complex,
    ulp: single ? 2 ** -23 : 2 ** -52,
    safeMin: single ? 2 ** -126 : 2 ** -1022,
    reals,
    elements: (length) => reals(complex ? 2 * length : length),
    routine(base, signature) {
      const library = matrixGenerators();
      if (!library) throw new Error("Recording needs Debian's libblas3, liblapack3 and libtmglib3.");
      return library.routine(prefix + base, signature.replaceAll('r', realPrefix));
    },
  };
}

export const precisions = (['s', 'd', 'c', 'z'] as const).map(precision);

export function expectSuccess(name: string, info: number): void {
  if (info !== 0) throw new Error(`the reference's ${name} returned INFO = ${info}`);
}
