/**
 * The vocabulary of a generated routine. An argument `a` arrives as the parameter `a$`, and `a` is what rules see;
 * `a$rows`, `a$cols`, `a$used` and `a$job` describe an array. Names that start with `$` are the routine's own.
 */
import type { Argument, Routine } from './routine';
import { type ValueType, isComplexType, isSingleType } from './signature';

/** The runtime modules that a routine may use. Those named `$real...` are taken in the real precision. */
export const RUNTIME_IMPORTS: Record<string, string> = {
  $check: 'runtime/checks',
  $heap: 'runtime/heap',
  $selection: 'runtime/selection',
  $integers: 'runtime/integer-operands',
  $operands: 'runtime/operands',
  $norms: 'kernels/norms',
  $realOperands: 'runtime/operands',
  $realNorms: 'kernels/norms',
};

export function label({ name }: Routine, argument: Argument): string {
  return `'${name} ${argument.position} ${argument.name}'`;
}

/** Reals per element. */
export function widthOf(type: ValueType): number {
  return isComplexType(type) ? 2 : 1;
}

/** The statement that reports an illegal argument through a function of runtime/checks, and returns. */
export function rejection(routine: Routine, argument: Argument, check: string, ...details: string[]): string {
  const call = (...info: string[]): string =>
    `$check.${check}(${[label(routine, argument), ...details, ...info].join(', ')})`;
  if (routine.info) return `return ${call('info$')};`;
  const type = routine.result?.type;
  const noValue =
    type === 'int' ? '0' : type === 'bool' ? 'false' : type && isComplexType(type) ? '{ re: NaN, im: NaN }' : 'NaN';
  return `{ ${call()}; return${type ? ` ${noValue}` : ''}; }`;
}

const ARRAY_CHECKS: Partial<Record<ValueType, string>> = {
  int: 'integers',
  f32: 'singles',
  f64: 'doubles',
  c64: 'singleComplexes',
  c128: 'doubleComplexes',
};

/** Statements that check that an argument is an array of its type with at least this many elements. */
export function arrayCheck(routine: Routine, argument: Argument, elements: string): string {
  const { id, type } = argument;
  const needed = widthOf(type) === 2 ? `2 * (${elements})` : elements;
  const isInfo = argument === routine.info?.argument;
  const tooShort = isInfo
    ? `return $check.tooShort(${label(routine, argument)}, info$, 1);`
    : rejection(routine, argument, 'tooShort', `${id}$`, needed);
  const storage = type === 'int' ? 'Int32Array' : isSingleType(type) ? 'Float32Array' : 'Float64Array';
  // Short calls skip the shared check, which is slow once any routine has given it another kind of array.
  const guard = routine.inPlace ? `if (!(${id}$ instanceof ${storage})) ` : '';
  return `${guard}${id}$ = $check.${ARRAY_CHECKS[type]}(${id}$, ${label(routine, argument)});\nif (${id}$.length < ${needed}) ${tooShort}`;
}
