/** Worker threads, each case in a process of its own that must also end by itself. */
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import * as lapack from 'lapack-ts';
import { afterAll, describe, expect, test } from 'vitest';
import { fingerprint } from '../support/fingerprint';

const folder = mkdtempSync(join(tmpdir(), 'lapack-ts-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

let files = 0;
function write(extension, text) {
  const path = join(folder, `${files++}.${extension}`);
  writeFileSync(path, text);
  return path;
}

const urlOf = (path) => new URL(path, import.meta.url);

/** The helpers as JavaScript, so that a child process needs no loader. */
const stdin = {
  contents: "export * from './fingerprint'; export * from './watch-workers';",
  resolveDir: fileURLToPath(urlOf('../support')),
};
const SUPPORT = pathToFileURL(
  write('mjs', buildSync({ stdin, bundle: true, format: 'esm', platform: 'node', write: false }).outputFiles[0].text),
).href;

/** A program that prints what `body` returns. `shared()` is a product in which a worker took part. */
function program(body, locate = urlOf) {
  const from = (path) => `from ${JSON.stringify(locate(path))};`;
  return `
    import * as lapack ${from('../../dist/index.js')}
    import { faults, fingerprint, sharedFingerprint, workers } ${from(SUPPORT)}
    const shared = (library = lapack) => sharedFingerprint(library, 'dgemm', ${ORDER});
    const product = () => fingerprint(lapack, 'dgemm', ${ORDER});
    lapack.configure({ threads: 2 });
    (async () => { ${body} })().then((result) => console.log(JSON.stringify(result)));`;
}

async function node(args, env, launcher = []) {
  const options = { env: { ...process.env, ...env }, timeout: 100_000 };
  const [file, ...rest] = [...launcher, process.execPath, '--no-warnings', ...args];
  const { stdout, stderr } = await promisify(execFile)(file, rest, options);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const run = (body, flags = []) => node([...flags, write('mjs', program(body))]);

lapack.configure({ threads: 1 });
const ORDER = 301;
const PRODUCT = fingerprint(lapack, 'dgemm', ORDER);

// Before Node 20.16 the library has no workers.
describe.runIf(process.getBuiltinModule).concurrent('worker threads', () => {
  test.each([...'sdcz'])('give the bits of one thread, in %s', async (prefix) => {
    const complex = 'cz'.includes(prefix);
    const problems = [
      [`${prefix}gemm`, 203, 'multiplyBlock'],
      [`${prefix}geqrf`, complex ? 201 : 331, 'multiplyBlock'],
      [`${prefix}gebrd`, complex ? 85 : 141, 'twoSidedProduct'],
      [`${prefix}gesdd`, complex ? 151 : 251, 'multiplyBlock'],
      [`${prefix}gesvd`, complex ? 151 : 211, 'applySweeps'],
      [`${prefix}ggsvd3`, complex ? 101 : 151, 'multiplyBlock'],
    ];
    // The last count leaves running workers out.
    const counts = [2, 3, 5, 2];
    const results = await run(`return [${counts}].map((threads) => {
      lapack.configure({ threads });
      do shared(); while (!workers.every((worker) => worker.tasks() > 0));
      return [workers.length, ${JSON.stringify(problems)}.map((problem) => sharedFingerprint(lapack, ...problem))];
    });`);
    const alone = problems.map(([name, n]) => fingerprint(lapack, name, n));
    expect(results).toEqual([1, 2, 4, 4].map((workers) => [workers, alone]));
  });

  test('do not start for small work, with threads: 1, or on the JavaScript back end', async () => {
    const started = await run(`
      for (let i = 0; i < 50; i++) fingerprint(lapack, 'dgesdd', 32);
      for (const configuration of [{ threads: 1 }, { threads: 2, backend: 'js' }]) {
        lapack.configure(configuration);
        fingerprint(lapack, 'dgemm', 500);
      }
      return workers.length;`);
    expect(started).toBe(0);
  });

  test.each([
    ['while they start', "fingerprint(lapack, 'dgemm', 500);"],
    ['by process.exit', 'shared(); setImmediate(() => process.exit());'],
  ])('let the process end %s', async (_, work) => {
    expect(await run(`${work} return workers.length;`)).toBe(1);
  });

  test.each([
    ['ends by itself', '', ''],
    [
      'is terminated',
      'setTimeout(() => { for (;;) product(); }, 50);',
      "worker.stdout.once('data', () => worker.terminate());",
    ],
  ])('serve a library in a Worker that %s', async (_, inside, outside) => {
    const inner = write('mjs', program(`${inside} return shared();`));
    const outer = `const worker = new (require('node:worker_threads').Worker)(${JSON.stringify(inner)}); ${outside}`;
    expect(await node([write('cjs', outer)])).toBe(PRODUCT);
  });

  test.each([
    ['esm', 'node'],
    ['cjs', 'node'],
    ['esm', 'browser'],
    ['cjs', 'browser'],
  ])('run from a minified %s bundle for %s', async (format, platform) => {
    const stdin = { contents: program('return shared();', (path) => fileURLToPath(urlOf(path))), resolveDir: folder };
    const options = {
      stdin,
      format,
      platform,
      bundle: true,
      minify: true,
      write: false,
      external: ['node:assert/strict'],
    };
    expect(await node([write(format === 'esm' ? 'mjs' : 'cjs', buildSync(options).outputFiles[0].text)])).toBe(PRODUCT);
  });

  test('take neither the flags nor the preloads of the process', async () => {
    const preload = "if (!process.getBuiltinModule('node:worker_threads').isMainThread) throw new Error('preloaded');";
    const [required, imported] = [write('cjs', preload), pathToFileURL(write('mjs', preload))];
    const args = ['--require', write('cjs', preload), '--input-type=module', '--eval', program('return shared();')];
    expect(await node(args, { NODE_OPTIONS: `--require ${JSON.stringify(required)} --import ${imported}` })).toBe(
      PRODUCT,
    );
  });

  test('follow the heap when it grows', async () => {
    const result = await run(`shared(); return [sharedFingerprint(lapack, 'dgemm', 801), shared(), workers.length];`);
    expect(result).toEqual([fingerprint(lapack, 'dgemm', 801), PRODUCT, 1]);
  });

  test.each([
    [
      'the heap is given back',
      // The two copies of x are more than the heap keeps.
      "const x = new Float64Array(17e6); lapack.dgemm('T', 'N', 1, 1, 17e6, 1, x, 17e6, x, 17e6, 0, [0], 1);",
    ],
    ['they have been idle', ''],
    ['the back end changes', "for (const backend of ['js', 'auto']) { lapack.configure({ backend }); product(); }"],
  ])('end when %s, and others take over', async (_, change) => {
    const result = await run(`
      shared();
      ${change}
      workers[0].ref();
      const status = await new Promise((resolve) => workers[0].once('exit', resolve));
      return [status, shared(), workers.length];`);
    expect(result).toEqual([0, PRODUCT, 2]);
  });

  test('follow a change of fma', async () => {
    const [together, alone] = await run(`return [[2, shared], [1, product]].map(([threads, compute]) =>
      [true, false, true].map((fma) => (lapack.configure({ threads, fma }), compute())));`);
    expect(together).toEqual(alone);
    expect(alone[0] !== alone[1]).toBe(lapack.runtimeInfo().fma);
  });

  test('serve the ESM and CommonJS builds in turn', async () => {
    const result = await run(`
      const required = (await import('node:module')).createRequire(import.meta.url)(${JSON.stringify(fileURLToPath(urlOf('../../dist/index.cjs')))});
      return [lapack, required, lapack, required].map(shared);`);
    expect(result).toEqual(Array(4).fill(PRODUCT));
  });

  test('cannot spoil the call after one that was cut short', async () => {
    // As by a vm timeout or a stack overflow, but at a known place: just after the workers are given their tasks.
    const result = await run(`
      const { notify } = Atomics;
      const a = new Float64Array(1e6).fill(1);
      shared();
      Atomics.notify = (...args) => { notify(...args); throw 'cut short'; };
      try {
        for (;;) lapack.dgemm('N', 'N', 1000, 1000, 256, 1, a, 1000, a, 256, 0, a.slice(), 1000);
      } catch (error) {
        if (error !== 'cut short') throw error;
      }
      Atomics.notify = notify;
      return [product(), shared(), workers.length];`);
    // The first worker was left behind with the old heap.
    expect(result).toEqual([PRODUCT, PRODUCT, 2]);
  });

  test('that fail in a task raise an error, and later calls do without them', async () => {
    const result = await run(`
      faults.task = true;
      try { shared(); } catch ({ message }) { return [message, product(), lapack.runtimeInfo().threads]; }`);
    expect(result).toEqual([expect.stringContaining('a worker thread failed'), PRODUCT, 1]);
  });

  test('that fail to start are not missed', async () => {
    const result = await run(`
      faults.start = true;
      while (workers.length === 0) product();
      const meanwhile = product();
      workers[0].ref();
      await new Promise((resolve) => workers[0].once('exit', resolve));
      return [meanwhile, product(), lapack.runtimeInfo().threads];`);
    expect(result).toEqual([PRODUCT, PRODUCT, 1]);
  });

  test('that cannot load a kernel claim no task', async () => {
    const result = await run(`
      faults.link = true;
      const results = new Set();
      while (lapack.runtimeInfo().threads > 1) results.add(product());
      return [...results.add(product())];`);
    expect(result).toEqual([PRODUCT]);
  });

  test.runIf(process.platform === 'linux').each([
    ['-v', 'VmSize', 3e5, 0],
    ['-v', 'VmSize', 2.5e6, 2],
    ['-d', 'VmData', 4e4, 0],
  ])('start only as far as they fit under ulimit %s, with %s + %i KB', async (option, counter, spare, count) => {
    const used = await run(`
      product();
      return /${counter}:\\s+(\\d+)/.exec(process.getBuiltinModule('node:fs').readFileSync('/proc/self/status'))[1];`);
    const body = `
      lapack.configure({ threads: 8 });
      const results = new Set(Array.from({ length: 8 }, product));
      await new Promise((resolve) => setTimeout(resolve, 300));
      return [...results, workers.length, lapack.runtimeInfo()];`;
    const limited = ['bash', '-c', `ulimit -c 0 ${option} ${Number(used) + spare} && exec "$@"`, 'bash'];
    expect(await node([write('mjs', program(body))], {}, limited)).toEqual([
      PRODUCT,
      count,
      expect.objectContaining({ backend: 'wasm-simd', threads: count + 1 }),
    ]);
  });

  const permission = ['--permission', '--experimental-permission'].find((flag) =>
    process.allowedNodeEnvironmentFlags.has(flag),
  );

  test.each([
    ['under the permission model', '', [permission, '--allow-fs-read=*'], 1],
    ['without process.getBuiltinModule', 'delete process.getBuiltinModule;', [], 1],
    [
      'if the constructor throws',
      "Object.setPrototypeOf(process.getBuiltinModule('node:worker_threads').Worker, null);",
      [],
      2,
    ],
  ])('are not needed %s', async (_, restriction, flags, promised) => {
    const body = `${restriction}
      const before = lapack.runtimeInfo().threads;
      return [before, Array.from({ length: 6 }, product), workers.length, lapack.runtimeInfo().threads];`;
    expect(await run(body, flags)).toEqual([promised, Array(6).fill(PRODUCT), 0, 1]);
  });
});
