/** The testers exit with 0 whatever happens, so the verdict comes from what they print and what the host saw. */
import type { Report } from './job';
import type { Suite } from './suites';

export interface Verdict {
  /** Netlib's own counts. */
  testsRun: number;
  testsFailed: number;
  calls: Report['calls'];
  /** The suite passed if there is none. */
  problems: string[];
  /** What the tester printed, from just before its first complaint on. */
  complaints: string[];
}

/** A tester prints the cases that failed before it says so. */
const CONTEXT_LINES = 5;
const COMPLAINTS = [
  /\bfail(ed|ure)?\b|\*\*\*|error (code|message|in )|info *=|suspect|fatal/i,
  /not tested|not attempted|not recognized|unrecognized|invalid input/i,
  // A tester may print these and still say that all passed.
  /do not match|incorrectly|not in Schur form|inconsistent/i,
];
/** The second is the answer to a blank line of input. */
const HARMLESS = /WAS NOT TESTED|^ +routines were not tested/;
/** LAPACK's testers count ratios, xblat2 and xblat3 calls, and xblat1 prints one word per routine. */
const TESTS_RUN =
  /(\d+) tests run|out of +(\d+) tests failed|computational tests \( *(\d+) calls|examples tested *= *(\d+)|-- PASS --|^ +FAIL$/gim;
const TESTS_FAILED = /(\d+) out of +\d+ tests failed|failed on call number|- suspect|^ +FAIL$/gim;
/** The testers never look at the INFO of these, nor therefore at what ?ggsvd3 passes on from ?tgsja. */
const INFO_IGNORED = /^.(ggsvd3|tgsja|gesvj|gejsv)$/;

/** The testers of balancing print figures and no verdict. Only those of ?gebak and ?ggbak print a ratio. */
function isBadFigure(line: string, output: string): boolean {
  const figure = Number(line.split('=').at(-1)!.replace('D', 'E'));
  if (/(example number|number of examples) where/.test(line)) return figure !== 0;
  return /largest test error/.test(line) && /output of .G.BAK/.test(output) && !(figure < 20);
}

export function judge(suite: Suite, output: string, report: Report): Verdict {
  const lines = output.split('\n').filter((line) => line.trim());
  const firstComplaint = lines.findIndex(
    (line) => (COMPLAINTS.some((pattern) => pattern.test(line)) && !HARMLESS.test(line)) || isBadFigure(line, output),
  );
  const testsRun = total(output, TESTS_RUN);

  const problems = [];
  if (firstComplaint >= 0) problems.push('the tester complained');
  if (report.nans) problems.push(`${report.nans} results or norms of residuals were NaN`);
  if (report.finished) {
    if (!testsRun) problems.push('the tester ran no test');
    // xblat1, which reads no input, has no closing line.
    if (suite.input && !/end of tests/i.test(output)) problems.push('the tester stopped early');
    problems.push(...problemsOfCalls(suite, report));
  } else {
    problems.push(`the tester did not finish: ${report.exception}`);
  }
  return {
    testsRun,
    testsFailed: total(output, TESTS_FAILED),
    calls: report.calls,
    problems,
    complaints: firstComplaint < 0 ? [] : lines.slice(Math.max(0, firstComplaint - CONTEXT_LINES)),
  };
}

function problemsOfCalls({ group }: Suite, { calls }: Report): string[] {
  const problems = Object.keys(calls).length ? [] : ['the suite names no routine'];
  for (const [name, { accepted, positiveInfo, differing }] of Object.entries(calls)) {
    if (differing) problems.push(`${name} differed from the reference in ${differing} calls`);
    if (!accepted && !group) problems.push(`${name} was never called with legal arguments`);
    if (positiveInfo && INFO_IGNORED.test(name)) problems.push(`${name} returned INFO > 0 in ${positiveInfo} calls`);
  }
  return problems;
}

/** Adds up the numbers that a pattern captures; a match that captures none counts as one. */
function total(output: string, pattern: RegExp): number {
  return [...output.matchAll(pattern)].reduce((sum, [, ...numbers]) => sum + Number(numbers.find(Boolean) ?? 1), 0);
}
