/** The build on the engines that the other tests do not reach. Each must be on PATH. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import * as lapack from 'lapack-ts';
import { afterAll, expect, test } from 'vitest';
import { exercise } from './exercise';
import { runInFirefox } from './firefox';

const folder = mkdtempSync(join(tmpdir(), 'lapack-ts-'));
afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));

const expected = { backend: 'wasm-simd', exact: [true, true, true], bits: (await exercise(lapack)).bits };

/** A module that passes the answer to `report`. The stubs stay outside it, for the engine to load. */
function program(library, report) {
  const contents = `
    import * as lapack from ${JSON.stringify(library)};
    import { exercise } from './exercise';
    const answer = JSON.stringify(await exercise(lapack).catch(String));
    ${report};`;
  const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  // The helpers import it, but nothing that runs here asserts.
  const alias = { 'node:assert/strict': 'data:text/javascript,export default null' };
  return buildSync({ stdin, alias, bundle: true, format: 'esm', external: ['*.mjs'], write: false }).outputFiles[0]
    .text;
}

test.each([
  ['deno', ['run', '--allow-read'], 2],
  ['bun', ['run', '--no-install'], 1],
])("%s gives Node's bits", (engine, args, threads) => {
  const file = join(folder, `${engine}.mjs`);
  writeFileSync(file, program(fileURLToPath(new URL('../../dist/index.mjs', import.meta.url)), 'console.log(answer)'));
  // Deno's code cache can take a rebuilt chunk of the same path and length for the old one.
  const env = { ...process.env, DENO_DIR: join(folder, 'deno'), DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  const answer = execFileSync(engine, [...args, file], { env, encoding: 'utf8', timeout: 100_000 });
  expect(JSON.parse(answer)).toEqual({ ...expected, threads });
});

test("firefox gives Node's bits", async () => {
  const script = program('../../dist/index.js', "await fetch('/answer', { method: 'POST', body: answer })");
  const answer = await runInFirefox(script, mkdtempSync(join(folder, 'profile-')));
  expect(JSON.parse(answer)).toEqual({ ...expected, threads: 1 });
});
