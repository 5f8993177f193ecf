import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import * as lapack from 'lapack-ts';
import { afterEach, describe, expect, test } from 'vitest';
import { thrown } from './thrown';

const { configure, runtimeInfo, setXerbla } = lapack;
const defaults = runtimeInfo();

afterEach(() => {
  configure({ backend: 'auto', fma: true, threads: defaults.threads });
  setXerbla(null);
});

describe('configure', () => {
  test('the default is SIMD, on up to eight cores', () => {
    const threads = process.getBuiltinModule ? Math.min(availableParallelism(), 8) : 1;
    expect(defaults).toEqual({ backend: 'wasm-simd', fma: expect.any(Boolean), threads });
  });

  test('selects the back end, and keeps what is left out', () => {
    configure({ backend: 'js' });
    configure({ fma: false });
    configure({ threads: 1, backend: undefined });
    expect(runtimeInfo()).toEqual({ backend: 'js', fma: false, threads: 1 });
    configure({ backend: 'auto' });
    expect(runtimeInfo()).toEqual({ backend: 'wasm-simd', fma: false, threads: 1 });
    configure({ fma: true });
    expect(runtimeInfo()).toEqual({ ...defaults, threads: 1 });
  });

  test.each([
    [{ threads: 3 }, 3],
    [{ threads: 1000 }, 64],
    [{ threads: 3, backend: 'js' }, 1],
  ])('with %j reports %i threads', (configuration, threads) => {
    configure(configuration);
    expect(runtimeInfo().threads).toBe(process.getBuiltinModule ? threads : 1);
  });

  test.each([
    [undefined, 'the argument is undefined, must be an object'],
    ['js', "the argument is 'js', must be an object"],
    [{ backend: 'wasm' }, "backend is 'wasm', must be 'auto' or 'js'"],
    [{ backend: 'js', fma: 0 }, 'fma is 0, must be true or false'],
    [{ backend: 'js', threads: 0 }, 'threads is 0, must be a positive integer'],
    [{ backend: 'js', threads: 1.5 }, 'threads is 1.5, must be a positive integer'],
    [{ backend: 'js', thread: 2 }, "an option is 'thread', must be 'backend', 'fma' or 'threads'"],
  ])('refuses %j, and changes nothing', (configuration, message) => {
    expect(() => configure(configuration)).toThrow(new TypeError(`configure: ${message}`));
    expect(runtimeInfo()).toEqual(defaults);
  });
});

describe('the ESM and CommonJS builds', () => {
  const required = createRequire(import.meta.url)('../../dist/index.cjs');

  test.each([
    ['ESM to CommonJS', lapack, required],
    ['CommonJS to ESM', required, lapack],
  ])('share their state, from %s', (_, one, other) => {
    expect(one.dlasrt).not.toBe(other.dlasrt);
    expect(thrown(() => one.dlasrt('X', 0, []))).toBeInstanceOf(other.LapackError);
    one.setXerbla(() => {});
    expect(other.dlasrt('X', 0, [])).toBe(-1);
    expect(other.runtimeInfo().backend).toBe('wasm-simd');
    one.configure({ backend: 'js' });
    expect(other.runtimeInfo().backend).toBe('js');
  });
});

describe('a restricted engine', () => {
  const refuse = "function () { throw new Error('refused'); }";
  const unsharedOnly = `const { Memory } = WebAssembly;
    WebAssembly.Memory = function (options) { return options.shared ? (${refuse})() : new Memory(options); };`;

  /** The probes are shorter than any kernel. */
  const compilesOnly = (condition) => `const { Module } = WebAssembly; let kernels = 0;
    WebAssembly.Module = function (bytes) { return bytes.length < 100 || ${condition} ? new Module(bytes) : (${refuse})(); };`;

  test.each([
    ['no WebAssembly', 'delete globalThis.WebAssembly;', 'js'],
    ['no permission to compile', `WebAssembly.Module = ${refuse};`, 'js'],
    ['no kernel that compiles', compilesOnly('false'), 'js'],
    ['a later kernel that does not compile', compilesOnly('kernels++ === 0'), 'js'],
    ['no atob', 'delete globalThis.atob;', 'wasm-simd'],
    ['no WebAssembly memory', `WebAssembly.Memory = ${refuse};`, 'js'],
    ['no shared memory', unsharedOnly, 'wasm-simd'],
    ['no SharedArrayBuffer', 'delete globalThis.SharedArrayBuffer;', 'wasm-simd'],
  ])('with %s still computes', (_, restriction, backend) => {
    const sizes = [3, 1e6, 5];
    const program = `${restriction}
      const { dgemm, dgeqrf, runtimeInfo } = await import('${new URL('../../dist/index.js', import.meta.url)}');
      const sums = [${sizes}].map((n) => {
        const [x, c] = [new Float64Array(n).fill(1), [0]];
        dgemm('T', 'N', 1, 1, n, 1, x, n, x, n, 0, c, 1);
        dgeqrf(n, 1, x, n, [0], [0], 1);
        return [c[0], Math.round(x[0] ** 2)];
      });
      console.log(JSON.stringify([runtimeInfo().backend, sums]));`;
    const output = execFileSync(process.execPath, ['--input-type=module'], { input: program, encoding: 'utf8' });
    expect(JSON.parse(output)).toEqual([backend, sizes.map((n) => [n, n])]);
  });
});
