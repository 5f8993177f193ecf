import { ceilLog2 } from './integers';
import { type FixedType, checkInteger, refuse } from './type';

function boundFor(caller: string, m: number, n: number, maxAbs: number): number {
  checkInteger(caller, 'm', m, 0, 2 ** 31 - 1);
  checkInteger(caller, 'n', n, 0, 2 ** 31 - 1);
  if (!(Number.isFinite(maxAbs) && maxAbs >= 0)) refuse(caller, 'maxAbs', maxAbs, 'a finite number of at least 0');
  return Math.sqrt(m * n) * maxAbs;
}

/** sqrt(m n) maxAbs, which no singular value of an m x n matrix exceeds if no element has a modulus above maxAbs. */
export function singularValueUpperBound(m: number, n: number, maxAbs: number): number {
  return boundFor('singularValueUpperBound', m, n, maxAbs);
}

/**
 * A type in which neither such a matrix nor its SVD overflows: it has ceil(log2(bound)) + 3 integer bits, the sign
 * included. A bound of 0 counts as 1.
 */
export function svdType(
  m: number,
  n: number,
  maxAbs: number,
  wordLength: number,
): FixedType & { fractionLength: number } {
  const bound = boundFor('svdType', m, n, maxAbs);
  checkInteger('svdType', 'wordLength', wordLength, 2, 256);
  if (bound === Infinity) refuse('svdType', 'sqrt(m n) maxAbs', bound, 'a finite number');
  return { wordLength, fractionLength: wordLength - ceilLog2(bound || 1) - 3 };
}
