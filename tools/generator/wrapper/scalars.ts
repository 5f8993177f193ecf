/** Writes the code that checks and reads a routine's scalar arguments, and stores its scalar results. */
import type { AnyRule, Argument, Description } from '../../../src/core/declaration/description';
import { type ValueType, isComplexType, isSingleType } from '../../../src/core/declaration/signature';
import { type Scope, lines } from './scope';

const READERS: Partial<Record<ValueType, string>> = {
  bool: 'boolean',
  f32: 'single',
  f64: 'double',
  c64: 'singleComplex',
  c128: 'doubleComplex',
};

export function readFlag(scope: Scope, argument: Argument, otherwise?: string, reads?: AnyRule): string {
  const { id, intent, letters = '' } = argument;
  const given = intent === 'in' ? `${id}$` : `${id}$[0]`;
  const flag = scope.call(
    'checks',
    'flag',
    given,
    scope.label(argument),
    `'${letters}'`,
    otherwise && `'${otherwise}'`,
  );
  // A short call notices even that check, which a flag that is already one of the capitals does not need.
  const isPlain = [...letters].map((letter) => `${given} === '${letter}'`).join(' || ');
  const read = scope.hasShortCalls ? `(${isPlain} ? ${given} : ${flag})` : flag;
  const value = reads ? `${scope.code(reads)} ? ${read} : '${letters[0]}'` : read;
  return lines(intent !== 'in' && scope.checkLength(argument, '1'), `const ${scope.define(id)} = ${value};`);
}

/** An argument as a function of runtime/checks gives it. */
export function checked(scope: Scope, argument: Argument, check: string, ...details: string[]): string {
  return scope.call('checks', check, `${argument.id}$`, scope.label(argument), ...details);
}

export function readValue(
  scope: Scope,
  argument: Argument,
  kind: 'text' | 'size' | 'count' | 'integer' | 'value',
): string {
  const check = { text: 'text', size: 'atLeast', count: 'integer', integer: 'integer', value: READERS[argument.type]! }[
    kind
  ];
  const value = kind === 'size' ? atLeast(scope, argument) : checked(scope, argument, check);
  return `const ${scope.define(argument.id)} = ${kind === 'count' ? `Math.max(0, ${value})` : value};`;
}

/** `spelled` is the formula of `least`, for the message. */
export function atLeast(scope: Scope, argument: Argument, least = '', spelled = ''): string {
  const check = checked(scope, argument, 'atLeast', least, spelled && JSON.stringify(spelled));
  const given = `${argument.id}$`;
  // The engine inlines only so much, and a staged routine has better uses for that.
  if (!scope.routine.shortcut) return check;
  return `(typeof ${given} === 'number' && (${given} | 0) === ${given} && ${given} >= (${least || 0}) ? ${given} | 0 : ${check})`;
}

export function checkRequirement(scope: Scope, argument: Argument, holds: AnyRule, expected: string | AnyRule): string {
  const { id, array, type } = argument;
  const text = typeof expected === 'string' ? JSON.stringify(expected) : scope.code(expected);
  const shown = type === 'char' || !scope.has(id) ? `${id}$` : `typeof ${id}$ === 'number' ? ${id}$ : ${id}`;
  const reject = scope.call(
    'refusal',
    array ? 'illegalContents' : 'illegal',
    scope.label(argument),
    !array && shown,
    text,
  );
  return `if (!${scope.code(holds)}) ${reject};`;
}

type Output = Description['outputs'][number];

/** Checks the array that holds it, and reads it if it is an input too. */
export function checkOutput(scope: Scope, { argument, used }: Output): string {
  const { id, type, intent } = argument;
  if (scope.has(id)) return '';
  const check = scope.checkLength(argument, '1');
  if (used) return `const ${id}$used = ${scope.code(used)};\nif (${id}$used) {\n${check}\n}`;
  if (intent === 'out') return check;
  const reader = type === 'int' ? 'integerElement' : type === 'bool' ? 'logicalElement' : 'element';
  const part = (i: number): string =>
    stored(type, scope.call('array-checks', reader, `${id}$`, String(i), scope.label(argument)));
  return `${check}\nconst ${scope.define(id)} = ${isComplexType(type) ? `{ re: ${part(0)}, im: ${part(1)} }` : part(0)};`;
}

export function storeOutput({ argument: { id, type }, used }: Output): string {
  const result = `$result.${id}`;
  const parts = isComplexType(type) ? [`${result}.re`, `${result}.im`] : [result];
  const stores = parts.map((part, i) => `${id}$[${i}] = ${stored(type, part)};`);
  return `if (${used ? `${id}$used && ` : ''}${result} !== undefined) {\n${lines(...stores)}\n}`;
}

export function returnResult(scope: Scope): string {
  const { info, result } = scope.routine;
  if (info || !result) return scope.finish(info?.canFail ? '$result.info' : '0');
  const { type } = result;
  if (!isComplexType(type)) return `return ${stored(type, '$result')};`;
  return `return { re: ${stored(type, '$result.re')}, im: ${stored(type, '$result.im')} };`;
}

/** What follows the `try` of a routine: how it ends when an xerbla handler has returned. */
export function catchRefusal(scope: Scope): string {
  const { info, result } = scope.routine;
  if (info) return `catch ($error) { return ${scope.call('refusal', 'refused', '$error', 'info$')}; }`;
  const type = result?.type;
  const value =
    type === 'int' ? '0' : type === 'bool' ? 'false' : type && isComplexType(type) ? '{ re: NaN, im: NaN }' : 'NaN';
  return `catch ($error) { ${scope.call('refusal', 'refused', '$error')}; ${type ? `return ${value}; ` : ''}}`;
}

/** A real, or a part of a complex number, as its type holds it. */
function stored(type: ValueType, code: string): string {
  return isSingleType(type) ? `Math.fround(${code})` : code;
}
