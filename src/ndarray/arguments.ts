/** Checks of options, and the function's name on every error. */
import { alternatives, describe } from '../runtime/describe';

/** Runs the body of a public function. An error of a class of its own, as an xerbla handler may throw, passes as it is. */
export function named<Result>(name: string, body: () => Result): Result {
  try {
    return body();
  } catch (error) {
    const Kind = [Error, TypeError, RangeError].find((kind) => error instanceof Error && error.constructor === kind);
    throw Kind ? new Kind(`${name}: ${(error as Error).message}`, { cause: error }) : error;
  }
}

export function checkKeys(name: string, object: unknown, keys: string[]): void {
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
