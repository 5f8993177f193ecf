import { describe } from './describe';
import { settings } from './settings';

export interface Configuration {
  /** 'auto' (the default) runs WebAssembly SIMD where the engine has it; 'js' runs plain JavaScript. */
  backend?: 'auto' | 'js';
  /** Whether to fuse multiply-adds where the engine can (the default). With false, every machine gives the same bits. */
  fma?: boolean;
  /** The most threads that one call may use, the calling thread included. By default the cores, up to 8. */
  threads?: number;
}

/** Selects how routines run from now on. A key that is left out keeps its value. */
export function configure(configuration: Configuration): void {
  if (typeof configuration !== 'object' || configuration === null) refuse('the argument', configuration, 'an object');
  const { backend = settings.backend, fma = settings.fma, threads, ...rest } = configuration;
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined) refuse('an option', unknown, "'backend', 'fma' or 'threads'");
  if (backend !== 'auto' && backend !== 'js') refuse('backend', backend, "'auto' or 'js'");
  if (typeof fma !== 'boolean') refuse('fma', fma, 'true or false');
  if (threads !== undefined && !(Number.isInteger(threads) && threads >= 1)) {
    refuse('threads', threads, 'a positive integer');
  }
  Object.assign(settings, { backend, fma, threads: threads ?? settings.threads });
}

function refuse(what: string, value: unknown, expected: string): never {
  throw new TypeError(`configure: ${what} is ${describe(value)}, must be ${expected}`);
}
