/** What the runner asks of a host process, and what it gets back. Both travel as JSON files in the host's folder. */
import type { Signature } from '../../src/core/declaration/signature';
import type { Interface } from './pinned';

export const JOB_FILE = 'job.json';
export const REPORT_FILE = 'report.json';

export const NORM = /^.lan(?!v2)..$|^(s|d|sc|dz)asum$/;

export type Backend = 'wasm-simd' | 'js';

/** Whose calls of a routine come to this library: the tester's own, or those made inside reference LAPACK. */
export type Caller = 'tester' | 'reference';

/** A deliberate error: `amount` is added to the first element of an argument, or to the result, after each accepted call. */
export interface Fault {
  argument: string;
  /** A string, since JSON has no NaN. */
  amount: string;
}

export interface Job {
  /** The path of this library's CommonJS build. */
  library: string;
  backend: Backend;
  tester: string;
  routines: Signature[];
  /** The reference's norms, which the testers take of residuals. */
  norms: Interface[];
  callers: Caller[];
  fault?: Fault;
}

export interface Calls {
  accepted: number;
  /** Calls that ended in an error exit. */
  rejected: number;
  positiveInfo: number;
  /** Calls whose answer was compared with the reference's, and was another. */
  differing: number;
}

export interface Report {
  /** Whether the tester came to a STOP or to its end. */
  finished: boolean;
  nans: number;
  calls: Record<string, Calls>;
  exception?: string;
}
