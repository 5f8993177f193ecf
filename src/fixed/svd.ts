import type { Plan } from './datapath';
import { decompose } from './decompose';
import { ceilLog2 } from './integers';
import { type ComplexValue, type Contents, type FixedMatrix, openMatrix } from './matrix';
import { type FixedType, type ResolvedType, checkChoice, checkInteger, checkKeys, resolveType } from './type';

/** A = U S V^H. U and V have the word length of S, with two integer bits. */
export interface FixedSvd<Element extends number | ComplexValue = number | ComplexValue> {
  U: FixedMatrix<Element>;
  /** The singular values, in decreasing order. */
  S: FixedMatrix<number>;
  V: FixedMatrix<Element>;
  /** The sum of the three matrices' overflows. With the default guard bits, nothing else in the computation can overflow. */
  overflows: number;
}

export interface JacobiSvdOptions {
  /** The number of sweeps, which are all made whatever the data. 10 by default. */
  iterations?: number;
  /**
   * 'qr' (the default) makes a matrix square by a CORDIC QR factorization. 'covariance' decomposes A^H A, which is formed
   * exactly; S then has twice the word and fraction length of A, and holds the squares of its singular values.
   */
  preprocess?: 'qr' | 'covariance';
  /** 'cyclic' (the default) visits the pairs row by row. 'parallel' is round-robin: disjoint pairs turn at once. */
  schedule?: 'cyclic' | 'parallel';
  /** In 'Fixed', the bits kept under the last of S: 0 to 256. By default 12 + ceil(log2) of the longer side. */
  guardBits?: number;
  /** In 'Fixed', the steps of each CORDIC: 1 to 1024. By default the word length of S plus the guard bits. */
  cordicSteps?: number;
}

export interface SvdOptions {
  /** 'full' (the default) gives square U and V, 'econ' their first min(m, n) columns, and 0 those only if m > n. */
  size?: 'full' | 'econ' | 0;
  /** S is a diagonal matrix (the default) or a column. */
  sigmaForm?: 'vector' | 'matrix';
  /** The type of S. Without a fraction length it gets the largest with which no matrix of A's type overflows. */
  outputType?: FixedType;
}

const MOST_ITERATIONS = 10000;

export const JACOBI_OPTIONS = ['iterations', 'preprocess', 'schedule', 'guardBits', 'cordicSteps'];

export function planJacobi(caller: string, type: ResolvedType, options: JacobiSvdOptions): Plan & { sweeps: number } {
  const { iterations = 10, preprocess = 'qr', schedule = 'cyclic', guardBits, cordicSteps } = options;
  checkInteger(caller, 'iterations', iterations, 1, MOST_ITERATIONS);
  checkChoice(caller, 'preprocess', preprocess, ['qr', 'covariance']);
  checkChoice(caller, 'schedule', schedule, ['cyclic', 'parallel']);
  if (guardBits !== undefined) checkInteger(caller, 'guardBits', guardBits, 0, 256);
  if (cordicSteps !== undefined) checkInteger(caller, 'cordicSteps', cordicSteps, 1, 1024);
  const covariance = preprocess === 'covariance';
  const output = covariance
    ? { ...type, wordLength: 2 * type.wordLength, fractionLength: 2 * type.fractionLength }
    : type;
  return {
    output,
    sweeps: iterations,
    ordering: schedule,
    covariance,
    full: false,
    diagonalMatrix: false,
    guardBits,
    cordicSteps,
  };
}

function run<Element extends number | ComplexValue>(a: Contents, type: ResolvedType, plan: Plan): FixedSvd<Element> {
  const { U, S, V } = decompose(a, type, plan);
  return { U, S, V, overflows: U.overflows + S.overflows + V.overflows } as FixedSvd<Element>;
}

/**
 * The economy-size SVD by two-sided Jacobi rotations with CORDIC. S is a column of A's type. In 'Fixed' it takes only
 * integer additions, shifts and multiplications, on a schedule that does not depend on the data.
 */
export function jacobiSvd<Element extends number | ComplexValue>(
  A: FixedMatrix<Element>,
  options: JacobiSvdOptions = {},
): FixedSvd<Element> {
  const { contents, type } = openMatrix('jacobiSvd', A);
  checkKeys('jacobiSvd', 'the options', options, JACOBI_OPTIONS);
  return run(contents, type, planJacobi('jacobiSvd', type, options));
}

/**
 * The SVD by the method of `jacobiSvd`, with as many sweeps as it takes to converge. Unless an output type is
 * given, S gets the integer bits that any matrix of A's type and shape needs, at least 16 fraction bits and 32 in all.
 */
export function svd<Element extends number | ComplexValue>(
  A: FixedMatrix<Element>,
  options: SvdOptions = {},
): FixedSvd<Element> {
  const { contents, type } = openMatrix('svd', A);
  checkKeys('svd', 'the options', options, ['size', 'sigmaForm', 'outputType']);
  const { size = 'full', sigmaForm = 'matrix', outputType } = options;
  checkChoice('svd', 'size', size, ['full', 'econ', 0]);
  checkChoice('svd', 'sigmaForm', sigmaForm, ['vector', 'matrix']);

  const { rows, cols, im } = contents;
  const parts = Math.max(1, rows * cols * (im ? 2 : 1));
  const integerBits = type.wordLength - type.fractionLength + Math.ceil(ceilLog2(parts) / 2) + 1;
  const wordLength = Math.max(32, integerBits + Math.max(type.fractionLength, 16));
  const output =
    outputType === undefined
      ? { ...type, wordLength, fractionLength: wordLength - integerBits }
      : resolveType('svd', withModesOf(type, outputType), (given) => given.wordLength - integerBits);
  if (output.dataType === 'Fixed' && type.dataType !== 'Fixed') {
    throw new TypeError(`svd: outputType is 'Fixed' but A is '${type.dataType}'; quantize A with fi first`);
  }
  return run(contents, type, {
    output,
    sweeps: null,
    ordering: 'cyclic',
    covariance: false,
    full: size === 'full' || (size === 0 && rows <= cols),
    diagonalMatrix: sigmaForm === 'matrix',
  });
}

/** What an output type leaves open is as in A. */
function withModesOf({ dataType, rounding, overflow }: ResolvedType, outputType: FixedType): FixedType {
  return typeof outputType === 'object' && outputType !== null
    ? { dataType, rounding, overflow, ...outputType }
    : outputType;
}
