/** The built package, as a user loads it, and the signatures of its routines. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Signature } from '../../src/core/declaration/signature';

export type Callable = (...args: unknown[]) => unknown;

export const ROOT = join(__dirname, '../..');
export const load = createRequire(join(ROOT, 'package.json'));
export const library: Record<string, Callable> = load('lapack-ts');

export const signatures: Signature[] = JSON.parse(readFileSync(join(ROOT, 'build/signatures.json'), 'utf8'));

/** Runs a script that can load the package, and returns the JSON that it prints. */
export function inFreshProcess<Result>(inputType: 'module' | 'commonjs', script: string): Result {
  const args = [`--input-type=${inputType}`, '--eval', script];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' }));
}

/** Gives an ES module for `inFreshProcess` the function peakMemory(): the most bytes that were resident so far. */
export const PEAK_MEMORY = `
  import { existsSync, readFileSync } from 'node:fs';
  function peakMemory() {
    // On Linux, maxRSS starts from that of the parent process.
    const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
    return 1024 * (/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
  }`;

export class NotBuilt extends Error {}

export function signatureNamed(name: string): Signature {
  const signature = signatures.find((candidate) => candidate.name === name);
  if (!signature) throw new NotBuilt(`${name} is not in the build`);
  return signature;
}
