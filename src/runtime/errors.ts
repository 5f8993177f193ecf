import { describe } from './describe';
import { settings } from './settings';

/** An illegal argument, as the default `xerbla` reports it. */
export class LapackError extends Error {
  /** The routine's name in lower case. */
  readonly routine: string;
  /** Minus the position of the argument. */
  readonly info: number;

  constructor(routine: string, info: number, message: string) {
    super(message);
    this.name = 'LapackError';
    this.routine = routine;
    this.info = info;
  }

  static {
    // As a method it would be declared twice in the published types, which then do not compile.
    Object.defineProperty(this, Symbol.hasInstance, { value: hasInstance });
  }
}

/** The ESM and the CommonJS build each have the class; an error of either is an instance of both. */
function hasInstance(this: unknown, value: unknown): boolean {
  if (this !== LapackError) return Function.prototype[Symbol.hasInstance].call(this, value);
  return value instanceof Error && value.name === 'LapackError';
}

/** Gets the routine's name in upper case and the position of the illegal argument, counted from 1. */
export type XerblaHandler = (name: string, position: number) => void;

/** Replaces the default `xerbla`, which throws. If the handler returns, so does the routine, with INFO = -position. */
export function setXerbla(handler: XerblaHandler | null): void {
  if (handler !== null && typeof handler !== 'function') {
    throw new TypeError(`setXerbla: the handler is ${describe(handler)}, must be a function or null`);
  }
  settings.xerbla = handler;
}

/** Sends an illegal argument to xerbla. `complaint` continues "argument N ". */
export function reportIllegal(routine: string, position: number, complaint: string): void {
  const handler = settings.xerbla;
  if (handler) return handler(routine.toUpperCase(), position);
  const name = routine.toLowerCase();
  throw new LapackError(name, -position, `${name}: argument ${position} ${complaint}`);
}
