/** `npm run conformance`: netlib's compiled test programs, calling this library's routines. See docs/testing.md. */
import { parseArgs } from 'node:util';
import type { Backend } from './job';
import { Runner } from './runner';
import { SELF_CHECKS, type SelfCheck } from './self-checks';
import { type Suite, listCoverage, listSuites } from './suites';
import type { Verdict } from './verdict';

const COMPLAINTS_SHOWN = 40;

interface Options {
  /** Of suites' names. */
  pattern?: RegExp;
  /** Of routines' names or templates. */
  routine?: RegExp;
  backend: Backend;
  jobs: number;
}

function readArguments(): Options {
  const options = {
    js: { type: 'boolean' },
    routine: { type: 'string' },
    jobs: { type: 'string', default: '2' },
  } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (!(Number(values.jobs) >= 1)) throw new Error(`--jobs is ${values.jobs}, must be at least 1`);
  return {
    pattern: positionals.length > 0 ? new RegExp(positionals.join('|')) : undefined,
    routine: values.routine ? new RegExp(values.routine) : undefined,
    backend: values.js ? 'js' : 'wasm-simd',
    jobs: Number(values.jobs),
  };
}

function print(heading: string, details: string[]): void {
  console.log([heading, ...details].join('\n     '));
}

function failureDetails({ problems, complaints }: Verdict): string[] {
  const shown = complaints.slice(0, COMPLAINTS_SHOWN).map((line) => `| ${line}`);
  const hidden = complaints.length - shown.length;
  return [...problems, ...shown, ...(hidden ? [`and ${hidden} more lines`] : [])];
}

/** Undefined if the suite is sound but calls none of the routines. `called` gets those that it does call. */
async function runSuite(runner: Runner, suite: Suite, called: Set<string>): Promise<boolean | undefined> {
  const start = performance.now();
  const verdict = await runner.run(suite);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  const passed = !verdict.problems.length;
  const counts = `${verdict.testsRun} tests run, ${verdict.testsFailed} failed`;
  const reached = Object.entries(verdict.calls).filter(([, { accepted, rejected }]) => accepted + rejected > 0);
  for (const [name, { accepted }] of reached) if (accepted) called.add(name);
  if (passed && reached.length === 0) return undefined;
  const calls = reached.map(
    ([name, { accepted, rejected }]) => `${name} ${accepted}${rejected ? ` (+${rejected} error exits)` : ''}`,
  );
  print(`${passed ? 'ok  ' : 'FAIL'} ${suite.name} (${suite.tester}): ${counts}, ${seconds} s`, [
    `calls: ${calls.join(', ') || 'none'}`,
    ...failureDetails(verdict),
  ]);
  return passed;
}

async function runSelfCheck(runner: Runner, suite: Suite, check: SelfCheck): Promise<boolean> {
  const verdict = await runner.run({ ...suite, ...check.changes }, check.fault);
  const caught = check.isCaught(verdict);
  if (caught) print(`ok   self-check: ${suite.name} catches ${check.name}`, []);
  else print(`FAIL self-check: ${suite.name} misses ${check.name}`, failureDetails(verdict));
  return caught;
}

function checkCoverage(name: string, routines: string[], called: Set<string>): boolean {
  const missed = routines.filter((routine) => !called.has(routine));
  print(
    `${missed.length ? 'FAIL' : 'ok  '} ${name}: ${routines.length - missed.length} of ${routines.length} routines called`,
    missed.length ? [`never called: ${missed.join(' ')}`] : [],
  );
  return missed.length === 0;
}

async function main(): Promise<void> {
  const { pattern, routine, backend, jobs } = readArguments();
  const runner = new Runner(backend);
  const names = runner.signatures
    .filter(({ name, template }) => !routine || routine.test(name) || routine.test(template))
    .map(({ name }) => name);
  const suites = listSuites(names);
  const chosen = suites.filter(({ name }) => pattern?.test(name) ?? true);
  if (!chosen.length) throw new Error(`no suite matches, among: ${suites.map(({ name }) => name).join(' ')}`);

  const called = new Set<string>();
  const selfChecks = pattern || routine ? [] : SELF_CHECKS;
  const queue = [
    ...chosen.map((suite) => () => runSuite(runner, suite, called)),
    ...selfChecks.map(
      (check) => () =>
        runSelfCheck(
          runner,
          suites.find(({ name }) => name === check.suite)!,
          check,
        ),
    ),
  ];
  console.log(`Netlib's test programs on the ${backend} back end`);
  const results: boolean[] = [];
  const work = async (): Promise<void> => {
    for (let task = queue.shift(); task; task = queue.shift()) {
      const passed = await task();
      if (passed !== undefined) results.push(passed);
    }
  };
  await Promise.all(Array.from({ length: jobs }, work));
  if (!pattern) for (const [name, routines] of listCoverage(names)) results.push(checkCoverage(name, routines, called));
  if (results.length === 0) throw new Error('no chosen suite calls a chosen routine');

  const failed = results.filter((passed) => !passed).length;
  console.log(`Suites and self-checks: ${results.length - failed} passed, ${failed} failed`);
  process.exitCode = failed ? 1 : 0;
}

main().catch((error: Error) => {
  console.error(`conformance: ${error.message}`);
  process.exitCode = 2;
});
