/** Proof that the judge can fail: a sound suite is broken on purpose, and must fail for the right reason. */
import type { Fault } from './job';
import type { Suite } from './suites';
import type { Verdict } from './verdict';

export const SELF_CHECKED_SUITE = 'dgsv';

export interface SelfCheck {
  name: string;
  fault?: Fault;
  changes?: Partial<Suite>;
  isCaught(verdict: Verdict): boolean;
}

const reports = (pattern: RegExp) => (verdict: Verdict) => verdict.problems.some((problem) => pattern.test(problem));

export const SELF_CHECKS: SelfCheck[] = [
  {
    name: 'an error of 1e-9 in U',
    fault: { argument: 'u', amount: '1e-9' },
    isCaught: (verdict) => verdict.testsFailed > 0 && reports(/tester complained/)(verdict),
  },
  { name: 'a NaN in U', fault: { argument: 'u', amount: 'NaN' }, isCaught: reports(/were NaN/) },
  { name: 'INFO = 1', fault: { argument: 'info', amount: '1' }, isCaught: reports(/returned INFO > 0/) },
  { name: 'a routine that no call reaches', changes: { routines: ['zggsvd3'] }, isCaught: reports(/never called/) },
];
