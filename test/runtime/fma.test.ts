/** Fused multiply-add. Node has it from version 22, and .ci/run runs this file in Node 24 too. */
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

// Node 20 does not know the flag.
test.runIf(parseInt(process.versions.node) >= 22)(
  'the wide tile runs exactly where V8 widens it, and changes no bit',
  () => {
    const program = `
    const { Instance } = WebAssembly;
    let isWide = false;
    WebAssembly.Instance = function (module, imports) {
      const { multiplyBlock, ...others } = new Instance(module, imports).exports;
      return { exports: { ...others, multiplyBlock: (...args) => ((isWide ||= args[15] === 1), multiplyBlock(...args)) } };
    };
    const lapack = require('./dist/index.cjs');
    const hash = require('node:crypto').createHash('sha256');
    for (const [name, Type] of Object.entries({ sgemm: Float32Array, dgemm: Float64Array, cgemm: Float32Array, zgemm: Float64Array })) {
      for (const [k, beta] of [[1, 0], [2, 1], [3, 0], [4, 1], [601, 0]]) {
        const [a, b, c] = [1, 2, 3].map((seed) => Type.from({ length: 5e4 }, (_, i) => ((i * i + seed) % 1009) / 1009 - 0.5));
        lapack[name]('N', 'N', 37, 6, k, 0.3, a, 37, b, k, beta, c, 37);
        hash.update(c);
      }
    }
    console.log(JSON.stringify([isWide, hash.digest('hex')]));`;
    const options = { cwd: new URL('../..', import.meta.url), encoding: 'utf8', input: program };
    const run = (...flags) => JSON.parse(execFileSync(process.execPath, flags, options));
    const widens = process.arch === 'x64' && parseInt(process.versions.node) >= 24 && runtimeInfo().fma;
    const [isWide, bits] = run();
    expect(isWide).toBe(false);
    expect(run('--experimental-wasm-revectorize')).toEqual([widens, bits]);
  },
);

// After a deliberate change to the order of operations: npx vitest run test/runtime/fma.test.ts --update
describeEachBackend('without fma', () => {
  test('every engine gives the same bits', () => {
    configure({ fma: false });
    const hashes = (routine) => precisions.map(({ name }) => fingerprint(lapack, name(routine), 75)).join(' ');
    expect(Object.fromEntries(FINGERPRINTED.map((routine) => [routine, hashes(routine)]))).toMatchSnapshot();
  });
});
