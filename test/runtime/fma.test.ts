/** Fused multiply-add. Node has it from version 22, and .ci/run runs this file there too. */
import { execFileSync } from 'node:child_process';
import * as lapack from 'lapack-ts';
import { afterEach, expect, test } from 'vitest';
import { FINGERPRINTED, fingerprint } from '../support/fingerprint';
import { describeEachBackend, describeEachPrecision, precisions } from '../support/precisions';

const { configure, runtimeInfo } = lapack;

afterEach(() => configure({ fma: true }));

describeEachPrecision('a product', (precision, backend) => {
  test.each([true, false])('is fused exactly where runtimeInfo says so, with fma: %s', (fma) => {
    configure({ fma });
    const [n, h] = [16, precision.ulp * 4];
    const reals = (length, value) =>
      precision.Array.from({ length: length * precision.width }, (_, i) =>
        i % precision.width ? 0 : value(i / precision.width),
      );
    const [a, b, c] = [reals(2 * n, (i) => (i < n ? 1 + h : -1 - h)), reals(2 * n, () => 1 + h), reals(n * n, () => 1)];
    precision.routines.gemm('N', 'N', n, n, 2, 1, a, n, b, 2, 0, c, n);
    // Each element is x x - x x, which fused is the rounding error of the first product.
    expect(c.map(Math.abs)).toEqual(reals(n * n, () => (runtimeInfo().fma ? h * h : 0)));
    if (!fma || backend === 'js') expect(runtimeInfo().fma).toBe(false);
  });
});

test.runIf(process.arch === 'x64')('an engine that has the instruction but does not fuse is not reported', () => {
  const program = "console.log(require('./dist/index.cjs').runtimeInfo().fma)";
  const options = { cwd: new URL('../..', import.meta.url), encoding: 'utf8', input: program, env: { NO_COLOR: '1' } };
  expect(execFileSync(process.execPath, ['--no-enable-fma3'], options)).toBe('false\n');
});

// After a deliberate change to the order of operations: npx vitest run test/runtime/fma.test.ts --update
describeEachBackend('without fma', () => {
  test('every engine gives the same bits', () => {
    configure({ fma: false });
    const hashes = (routine) => precisions.map(({ name }) => fingerprint(lapack, name(routine), 75)).join(' ');
    expect(Object.fromEntries(FINGERPRINTED.map((routine) => [routine, hashes(routine)]))).toMatchSnapshot();
  });
});
