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
  /** What the tester printed, from its first complaint on. */
  complaints: string[];
}

const COMPLAINT =
  /\bfail(ed)?\b|\*\*\*|error (code|messages)|info *=|suspect|fatal|not tested|not recognized|unrecognized|invalid input/i;
/** LAPACK's testers count ratios, xblat2 and xblat3 calls, and xblat1 prints one word per routine. */
const TESTS_RUN =
  /(\d+) tests run|out of +(\d+) tests failed|computational tests \( *(\d+) calls|-- PASS --|^ +FAIL$/gim;
const TESTS_FAILED = /(\d+) out of +\d+ tests failed|failed on call number|- suspect|^ +FAIL$/gim;
/** The testers never look at the INFO of these, nor therefore at what ?ggsvd3 passes on from ?tgsja. */
const INFO_IGNORED = /^.(ggsvd3|tgsja|gesvj|gejsv)$/;

export function judge(suite: Suite, output: string, report: Report): Verdict {
  const lines = output.split('\n').filter((line) => line.trim());
  const firstComplaint = lines.findIndex((line) => COMPLAINT.test(line));
  const testsRun = total(output, TESTS_RUN);

  const problems = [];
  if (firstComplaint >= 0) problems.push('the tester complained');
  if (report.nans) problems.push(`${report.nans} results or norms of residuals were NaN`);
  if (report.finished) {
    if (!testsRun) problems.push('the tester ran no test');
    // xblat1, which reads no input, has no closing line.
    if (suite.input && !/end of tests/i.test(output)) problems.push('the tester stopped early');
    problems.push(...problemsOfCalls(report));
  } else {
    problems.push(`the tester did not finish: ${report.exception}`);
  }
  return {
    testsRun,
    testsFailed: total(output, TESTS_FAILED),
    calls: report.calls,
    problems,
    complaints: firstComplaint < 0 ? [] : lines.slice(firstComplaint),
  };
}

function problemsOfCalls({ calls }: Report): string[] {
  const problems = Object.keys(calls).length ? [] : ['the suite names no routine'];
  for (const [name, { accepted, positiveInfo }] of Object.entries(calls)) {
    if (!accepted) problems.push(`${name} was never called with legal arguments`);
    if (positiveInfo && INFO_IGNORED.test(name)) problems.push(`${name} returned INFO > 0 in ${positiveInfo} calls`);
  }
  return problems;
}

/** Adds up the numbers that a pattern captures; a match that captures none counts as one. */
function total(output: string, pattern: RegExp): number {
  return [...output.matchAll(pattern)].reduce((sum, [, ...numbers]) => sum + Number(numbers.find(Boolean) ?? 1), 0);
}
