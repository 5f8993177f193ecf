/** How a generated routine ends: with its INFO, or early, because a check has failed. */
import { describe } from './describe';
import { reportIllegal } from './errors';

/** An argument, for messages: 'dgemm 8 lda' is routine, position and name. One string keeps the routines small. */
export type Label = string;

/** The optional trailing INFO argument. */
export type Info = Int32Array | number[] | null | undefined;

/** Carries a routine from the check that failed to its end, once an xerbla handler has returned. */
class Refusal {
  constructor(readonly info: number) {}
}

/** Stores INFO where the caller asked for it, and returns it. */
export function finish(value: number, info: Info): number {
  if (info) info[0] = value;
  return value;
}

/** INFO = -position for what `reject` has thrown. Any other error goes on. */
export function refused(error: unknown, info?: Info): number {
  if (!(error instanceof Refusal)) throw error;
  return finish(error.info, info?.length ? info : null);
}

export function reject(label: Label, complaint: string): never {
  const [routine, position, name] = label.split(' ');
  reportIllegal(routine, Number(position), `(${name}) ${complaint}`);
  throw new Refusal(-Number(position));
}

export function illegal(label: Label, value: unknown, expected: string): never {
  return reject(label, `is ${describe(value)}, must be ${expected}`);
}

export function illegalContents(label: Label, expected: string): never {
  return reject(label, `must be ${expected}`);
}

export function wrongType(label: Label, found: string, expected: string): never {
  const [routine, position, name] = label.split(' ');
  throw new TypeError(`${routine}: argument ${position} (${name}) ${found}, must be ${expected}`);
}
