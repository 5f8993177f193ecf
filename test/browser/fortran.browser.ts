/** The porting guide's recipe, from a .f file to a call in Node and in Chromium, against the same code under gfortran. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { FortranStop } from 'lapack-ts/fortran';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { analyse } from '../../examples/fortran/modes';
import { FOLDERS, installed } from '../../tools/conformance/debian';
import { root } from '../support/manual';
import { launchChromium } from './chromium';

const folder = mkdtempSync(join(tmpdir(), 'lapack-ts-'));
const run = (command, ...args) =>
  execFileSync(command, args, {
    cwd: root,
    encoding: 'utf8',
    env: { ...process.env, LD_LIBRARY_PATH: FOLDERS.join(':') },
  });
let bytes, native;

beforeAll(() => {
  const [source, wasm, program] = ['examples/fortran/modes.f', join(folder, 'modes.wasm'), join(folder, 'modes')];
  run('sh', 'examples/fortran/compile.sh', wasm, source);
  bytes = readFileSync(wasm);
  run(
    'gfortran',
    '-o',
    program,
    'test/browser/modes-driver.f',
    source,
    ...['liblapack.so.3', 'libblas.so.3'].map(installed),
  );
  native = run(program).split('\n');
});

afterAll(() => rmSync(folder, { recursive: true }));

function expectNative({ verdict, stable, gain, rcond, rest }) {
  const expected = native[1].trim().split(/\s+/).map(Number);
  expect([verdict, expected.length]).toEqual([native[0].trimEnd(), 6]);
  [stable, gain, rcond, ...rest].forEach((x, i) => expect(x / expected[i]).toBeCloseTo(1, 12));
}

test("in Node the module gives gfortran's results", async () => expectNative(await analyse(bytes)));

test('and so it does in a browser', async () => {
  const options = {
    entryPoints: [join(root, 'examples/fortran/modes.ts')],
    bundle: true,
    globalName: 'modes',
    write: false,
  };
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.addScriptTag({ content: (await build(options)).outputFiles[0].text });
  expectNative(await page.evaluate((list) => globalThis.modes.analyse(Uint8Array.from(list)), [...bytes]));
});

test('STOP and WRITE end the call with an error that says so', async () => {
  await expect(analyse(bytes, 'Quiet', 11)).rejects.toThrow(new FortranStop('N is too large'));
  await expect(analyse(bytes, 'Verbose')).rejects.toThrow('the module has called s_wsle');
});
