/** `npm run conformance`: netlib's compiled test programs, calling this library's routines. See docs/testing.md. */
import { parseArgs } from 'node:util';
import type { Backend } from './job';
import { Runner } from './runner';
import { SELF_CHECKED_SUITE, SELF_CHECKS, type SelfCheck } from './self-checks';
import { type Suite, listSuites } from './suites';
import type { Verdict } from './verdict';

const CONCURRENCY = 2;
const COMPLAINTS_SHOWN = 40;

function readArguments(): { pattern: RegExp; backend: Backend } {
  const { values, positionals } = parseArgs({ options: { js: { type: 'boolean' } }, allowPositionals: true });
  return { pattern: new RegExp(positionals.join('|')), backend: values.js ? 'js' : 'wasm-simd' };
}

function print(heading: string, details: string[]): void {
  console.log([heading, ...details].join('\n     '));
}

function failureDetails({ problems, complaints }: Verdict): string[] {
  const shown = complaints.slice(0, COMPLAINTS_SHOWN).map((line) => `| ${line}`);
  const hidden = complaints.length - shown.length;
  return [...problems, ...shown, ...(hidden ? [`and ${hidden} more lines`] : [])];
}

async function runSuite(runner: Runner, suite: Suite): Promise<boolean> {
  const start = performance.now();
  const verdict = await runner.run(suite);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  const passed = !verdict.problems.length;
  const counts = `${verdict.testsRun} tests run, ${verdict.testsFailed} failed`;
  const calls = Object.entries(verdict.calls).map(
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

async function main(): Promise<void> {
  const { pattern, backend } = readArguments();
  const suites = listSuites();
  const chosen = suites.filter(({ name }) => pattern.test(name));
  if (!chosen.length) throw new Error(`no suite matches ${pattern} among ${suites.map(({ name }) => name).join(' ')}`);

  const runner = new Runner(backend);
  const selfChecked = suites.find(({ name }) => name === SELF_CHECKED_SUITE)!;
  const queue = [
    ...chosen.map((suite) => () => runSuite(runner, suite)),
    ...SELF_CHECKS.map((check) => () => runSelfCheck(runner, selfChecked, check)),
  ];
  console.log(`Netlib's test programs on the ${backend} back end`);
  const results: boolean[] = [];
  const work = async (): Promise<void> => {
    for (let task = queue.shift(); task; task = queue.shift()) results.push(await task());
  };
  await Promise.all(Array.from({ length: CONCURRENCY }, work));

  const failed = results.filter((passed) => !passed).length;
  console.log(`Suites and self-checks: ${results.length - failed} passed, ${failed} failed`);
  process.exitCode = failed ? 1 : 0;
}

main().catch((error: Error) => {
  console.error(`conformance: ${error.message}`);
  process.exitCode = 2;
});
