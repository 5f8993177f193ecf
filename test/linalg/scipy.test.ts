/** Answers that tools/record/scipy_cases.py recorded. */
import { readFileSync } from 'node:fs';
import * as linalg from 'lapack-ts/linalg';
import { expect, test } from 'vitest';
import { runTool } from '../support/manual';
import { describeEachBackend } from '../support/precisions';

const { cases } = JSON.parse(readFileSync(new URL('scipy.json', import.meta.url), 'utf8'));

describeEachBackend('SciPy', () => {
  test.each(cases)('$name: $what', ({ name, args, field, answer, tolerance }) => {
    const whole = linalg[name](...args);
    const part = field === 'first rows' ? linalg.slice(whole, [0, answer.length]) : field ? whole[field] : whole;
    const [ours, theirs] = [part, answer].map((x) => linalg.array(Array.isArray(answer) ? x : [x]));
    expect(ours.dtype).toBe(theirs.dtype);
    expect(linalg.norm(linalg.subtract(ours, theirs)) / linalg.norm(theirs)).toBeLessThan(tolerance);
  });
});

test("the example's regulator has SciPy's gain, and brings the pendulum to rest", () => {
  const output = runTool(['examples/lqr.ts']);
  expect(output).toContain('gain: -2.78 -3.97 -38.18 -7.99\nspectral radius: open loop 1.1019, regulator 0.9788');
  expect(Number(/\|state\| = (.*)/.exec(output)[1])).toBeLessThan(1e-3);
});
