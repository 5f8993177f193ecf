/** Proof that the judge can fail: a sound suite is broken on purpose, and must fail for the right reason. */
import type { Fault } from './job';
import type { Suite } from './suites';
import type { Verdict } from './verdict';

export interface SelfCheck {
  suite: string;
  name: string;
  fault?: Fault;
  changes?: Partial<Suite>;
  isCaught(verdict: Verdict): boolean;
}

const reports = (pattern: RegExp) => (verdict: Verdict) => verdict.problems.some((problem) => pattern.test(problem));

const complains = (verdict: Verdict): boolean => verdict.testsFailed > 0 && reports(/tester complained/)(verdict);

export const SELF_CHECKS: SelfCheck[] = [
  { suite: 'dgsv', name: 'an error of 1e-9 in U', fault: { argument: 'u', amount: '1e-9' }, isCaught: complains },
  { suite: 'dgsv', name: 'a NaN in U', fault: { argument: 'u', amount: 'NaN' }, isCaught: reports(/were NaN/) },
  { suite: 'dgsv', name: 'INFO = 1', fault: { argument: 'info', amount: '1' }, isCaught: reports(/returned INFO > 0/) },
  {
    suite: 'dgsv',
    name: 'a routine that no call reaches',
    changes: { routines: ['zggsvd3'] },
    isCaught: reports(/never called/),
  },
  {
    suite: 'dgsv',
    name: 'a norm that is off by 1e-9',
    changes: { routines: ['dlange'] },
    fault: { argument: 'result', amount: '1e-9' },
    isCaught: reports(/differed from the reference/),
  },
  {
    suite: 'dlinear-definite',
    name: 'an error of 1e-9 in a packed factor',
    changes: { routines: ['dpptrf'] },
    fault: { argument: 'ap', amount: '1e-9' },
    isCaught: complains,
  },
];
