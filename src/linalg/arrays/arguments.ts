/** What every public function does first: it checks its arguments and options, and puts its name on every error. */
import { alternatives, describe } from '../../runtime/describe';

/** Whether the arguments are those that `map` passes: an element, its index and the array. */
function comesFromMap([element, index, array, ...more]: unknown[]): boolean {
  return more.length === 0 && typeof index === 'number' && Array.isArray(array) && array[index] === element;
}

/**
 * A public function of at most `arity` arguments, whose type is given where it is declared. An error of a class of its
 * own, as an xerbla handler may throw, passes as it is.
 */
export function define<Signature>(
  name: string,
  arity: number | 'any',
  body: (...args: unknown[]) => unknown,
): Signature {
  function checked(...args: unknown[]): unknown {
    try {
      if (args.length === 3 && comesFromMap(args)) return body(args[0]);
      for (let i = arity === 'any' ? Infinity : arity; i < args.length; i++) {
        if (args[i] !== undefined)
          throw new TypeError(`argument ${i + 1} is ${describe(args[i])}, but there must be at most ${arity}`);
      }
      return body(...args);
    } catch (error) {
      const Kind = [Error, TypeError, RangeError].find((kind) => error instanceof Error && error.constructor === kind);
      throw Kind ? new Kind(`${name}: ${(error as Error).message}`, { cause: error }) : error;
    }
  }
  return Object.defineProperty(checked, 'name', { value: name }) as Signature;
}

/** The options that were given, if any, all of which must be known. */
export function readOptions<const Key extends string>(
  options: unknown,
  keys: Key[],
  name = 'options',
): Partial<Record<Key, unknown>> {
  if (options !== undefined) checkKeys(name, options, keys);
  return options ?? {};
}

export function wholeNumber(name: string, value: unknown, least = 0, most = Infinity): number {
  if (Number.isInteger(value) && least <= (value as number) && (value as number) <= most) return value as number;
  const range = most < Infinity ? ` from ${least} to ${most}` : least > -Infinity ? ` of at least ${least}` : '';
  throw new (typeof value === 'number' ? RangeError : TypeError)(
    `${name} is ${describe(value)}, must be an integer${range}`,
  );
}

function checkKeys(name: string, object: unknown, keys: string[]): void {
  if (typeof object !== 'object' || object === null || Array.isArray(object)) {
    throw new TypeError(`${name} is ${describe(object)}, must be an object`);
  }
  const unknown = Object.keys(object).find((key) => !keys.includes(key));
  if (unknown !== undefined) throw new TypeError(`unknown key '${unknown}' in ${name}, must be ${alternatives(keys)}`);
}

/** One of the choices; the first is the default. */
export function choice<const T>(name: string, value: unknown, choices: readonly T[]): T {
  if (value === undefined) return choices[0];
  if (choices.includes(value as T)) return value as T;
  throw new RangeError(`${name} is ${describe(value)}, must be ${alternatives(choices)}`);
}
