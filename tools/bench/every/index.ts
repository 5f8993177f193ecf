/**
 * `npm run bench:every [pattern]` times each routine whose name or template matches beside the reference, and lists those
 * that take over 3 times as long, plus 1 µs.
 */
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { referenceLapack } from '../../native';
import { signatures } from '../library';
import { duration, markdown } from '../report';
import type { Outcome } from './worker';

/** The wait for one routine. */
const HANG_SECONDS = 120;
/** The engine compiles in the timed thread, so that code is warm after the same work however busy the machine is. */
const ENGINE_FLAGS = ['--no-concurrent-recompilation', '--no-liftoff'];

/** The outcomes up to the routine in which the reference ends the process or hangs. */
async function runWorker(names: string[]): Promise<Outcome[]> {
  const args = [...process.execArgv, ...ENGINE_FLAGS, join(__dirname, 'worker.ts'), ...names];
  const worker = spawn(process.execPath, args, { stdio: ['ignore', 2, 2, 'pipe'] });
  const watchdog = setTimeout(() => worker.kill('SIGKILL'), 1000 * HANG_SECONDS);
  const outcomes: Outcome[] = [];
  for await (const line of createInterface(worker.stdio[3] as Readable)) {
    outcomes.push(JSON.parse(line));
    watchdog.refresh();
  }
  clearTimeout(watchdog);
  if (outcomes.length < names.length)
    outcomes.push({ name: names[outcomes.length], worst: [], gap: 'the process ended' });
  return outcomes;
}

function report(outcomes: Outcome[]): void {
  const calls = outcomes.flatMap(({ name, worst }) => worst.map((call) => ({ name, ...call })));
  const slow = calls.filter(({ excess }) => excess > 1).sort((x, y) => y.excess - x.excess);
  const rows = slow.map(({ name, n, variant, ours, reference, excess }) => [
    name,
    `${n}`,
    variant,
    duration(ours),
    duration(Math.max(reference, 1e-9)),
    excess.toFixed(2),
  ]);
  console.log(markdown(['routine', 'n', 'variant', 'lapack-ts', 'reference', 'time / limit'], rows));
  const routines = (list: { name: string }[]): number => new Set(list.map(({ name }) => name)).size;
  console.log(`\n${routines(slow)} of ${routines(calls)} routines are over the limit.`);
  for (const reason of new Set(outcomes.flatMap(({ gap }) => gap ?? []))) {
    const names = outcomes.filter(({ gap }) => gap === reason).map(({ name }) => name);
    console.log(`Not timed (${reason}): ${names.join(', ')}.`);
  }
}

async function main(pattern: RegExp): Promise<void> {
  if (!referenceLapack()) throw new Error("Debian's liblapack3 is not installed");
  const chosen = signatures.filter(
    ({ name, template }) => name !== 'xerbla' && (pattern.test(name) || pattern.test(template)),
  );
  if (chosen.length === 0) throw new Error(`no routine matches ${pattern}`);
  const names = chosen.map(({ name }) => name);
  const outcomes: Outcome[] = [];
  while (outcomes.length < names.length) outcomes.push(...(await runWorker(names.slice(outcomes.length))));
  report(outcomes);
}

main(new RegExp(process.argv[2] ?? '')).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
