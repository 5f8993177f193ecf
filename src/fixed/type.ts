import { alternatives, describe } from '../runtime/describe';

export type DataType = 'Fixed' | 'ScaledDouble' | 'double' | 'single';
export type Rounding = 'nearest' | 'floor' | 'convergent' | 'zero';
export type Overflow = 'saturate' | 'wrap';

/** A signed binary-point type: a value is its stored integer times 2^-fractionLength. */
export interface FixedType {
  /** Bits, the sign included: 2 to 256. */
  wordLength: number;
  /** From -2048 to 2048. By default the largest with which nothing overflows. */
  fractionLength?: number;
  /**
   * 'Fixed' (the default) holds integers. 'ScaledDouble' holds doubles, which it neither rounds nor limits, but it counts
   * those that 'Fixed' could not hold. 'double' and 'single' are plain floating point.
   */
  dataType?: DataType;
  /** To the nearest with ties up (the default), down, to the nearest with ties to even, or towards zero. */
  rounding?: Rounding;
  /** What 'Fixed' does with a value out of range; 'saturate' by default. It is counted either way. */
  overflow?: Overflow;
}

export type ResolvedType = Required<FixedType>;

export function refuse(caller: string, what: string, value: unknown, expected: string): never {
  const Failure = typeof value === 'number' && /^an? (integer|finite)/.test(expected) ? RangeError : TypeError;
  throw new Failure(`${caller}: ${what} is ${describe(value)}, must be ${expected}`);
}

export function checkInteger(caller: string, what: string, value: unknown, least: number, most: number): void {
  if (Number.isInteger(value) && (value as number) >= least && (value as number) <= most) return;
  refuse(caller, what, value, `an integer from ${least} to ${most}`);
}

export function checkChoice(caller: string, what: string, value: unknown, choices: readonly unknown[]): void {
  if (choices.includes(value)) return;
  throw new RangeError(`${caller}: ${what} is ${describe(value)}, must be ${alternatives(choices)}`);
}

export function checkKeys(caller: string, what: string, options: unknown, keys: string[]): void {
  if (typeof options !== 'object' || options === null) refuse(caller, what, options, 'an object');
  const unknown = Object.keys(options).find((key) => !keys.includes(key));
  if (unknown !== undefined) refuse(caller, `a key of ${what}`, unknown, alternatives(keys));
}

/** Checks a type and fills in its defaults. `bestFraction` is asked only if the type has no fraction length. */
export function resolveType(
  caller: string,
  type: FixedType,
  bestFraction: (type: ResolvedType) => number,
): ResolvedType {
  checkKeys(caller, 'the type', type, ['wordLength', 'fractionLength', 'dataType', 'rounding', 'overflow']);
  const { wordLength, fractionLength, dataType = 'Fixed', rounding = 'nearest', overflow = 'saturate' } = type;
  checkInteger(caller, 'wordLength', wordLength, 2, 256);
  if (fractionLength !== undefined) checkInteger(caller, 'fractionLength', fractionLength, -2048, 2048);
  checkChoice(caller, 'dataType', dataType, ['Fixed', 'ScaledDouble', 'double', 'single']);
  checkChoice(caller, 'rounding', rounding, ['nearest', 'floor', 'convergent', 'zero']);
  checkChoice(caller, 'overflow', overflow, ['saturate', 'wrap']);
  const resolved = { wordLength, fractionLength: 0, dataType, rounding, overflow };
  return { ...resolved, fractionLength: fractionLength ?? bestFraction(resolved) };
}
