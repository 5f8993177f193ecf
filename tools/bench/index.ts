/**
 * `npm run bench [pattern]` runs the cases whose name or suite's file name matches the regular expression, and prints
 * Markdown. A wrong answer fails the run; a missed target is only reported.
 */
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join, parse } from 'node:path';
import { inspect } from 'node:util';
import { describePeers } from './implementations';
import { NotBuilt, library, load } from './library';
import { measure, MEASURED } from './measure';
import { table } from './report';
import type { Suite } from './suite';

/** Undefined if it needs a routine that a build of one family lacks. */
function loadSuite(path: string): Suite | undefined {
  try {
    return load(path).default;
  } catch (error) {
    if (error instanceof NotBuilt) return undefined;
    throw error;
  }
}

function selectSuites(pattern: RegExp): Suite[] {
  const folder = join(__dirname, 'suites');
  return readdirSync(folder)
    .sort()
    .flatMap((file) => {
      const suite = loadSuite(join(folder, file));
      if (!suite) return [];
      return {
        ...suite,
        cases: suite.cases.filter(({ name }) => pattern.test(name) || pattern.test(parse(file).name)),
      };
    })
    .filter(({ cases }) => cases.length > 0);
}

function main(pattern = ''): void {
  const suites = selectSuites(new RegExp(pattern));
  if (suites.length === 0) throw new Error(`no case or suite matches '${pattern}'`);

  library.configure({ threads: 1 });
  const setting = [
    `CPU: ${cpus()[0]?.model ?? 'unknown'}, ${availableParallelism()} logical cores`,
    `Node: ${process.version}, ${process.platform} ${process.arch}`,
    `lapack-ts: ${inspect(library.runtimeInfo())}`,
    ...describePeers(),
  ];
  console.log(`# Benchmark\n\n${setting.map((line) => `- ${line}`).join('\n')}\n`);
  console.log('Times include copying. A ratio above 1 means that lapack-ts is faster.');
  console.log(`A slow contender stops after ${MEASURED.seconds} s, but not before ${MEASURED.least} rounds.`);

  for (const { title, statistic, cases } of suites) {
    console.log(`\n## ${title}, ${statistic} of up to ${MEASURED.most} rounds\n`);
    console.log(table(cases.map((benchmark) => measure(benchmark, statistic))));
  }
}

try {
  main(process.argv[2]);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
