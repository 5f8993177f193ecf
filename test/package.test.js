/** The package as a user gets it: packed, and unpacked where nothing of this checkout can be resolved. */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { signatures } from './support/signatures.js';

const root = fileURLToPath(new URL('..', import.meta.url));
let project;
let packed;

function run(command, args, cwd = project) {
  const shell = command === 'npm' && process.platform === 'win32';
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, shell, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

function write(name, text) {
  writeFileSync(join(project, name), text);
  return name;
}

/** Prints the one generalized singular value of A = 3, B = 4, and the back end. */
const PROGRAM = `
const [alpha, beta] = [new Float64Array(1), new Float64Array(1)];
const info = dggsvd3('N', 'N', 'N', 1, 1, 1, [0], [0], [3], 1, [4], 1, alpha, beta, null, 1, null, 1, null, 1, [0], 9, [0]);
console.log(info, (alpha[0] / beta[0]).toFixed(12), runtimeInfo().backend);`;
const OUTPUT = '0 0.750000000000 wasm-simd\n';
const IMPORT = "import { dggsvd3, runtimeInfo } from 'lapack-ts';";

beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), 'lapack-ts-'));
  const npm = (...args) => run('npm', [...args, '--offline', '--ignore-scripts', '--cache', 'cache']);

  // npm 10 runs `prepare` despite --ignore-scripts, which would rebuild dist under the other tests.
  // So a copy of the checkout is packed, without that script.
  const copy = join(project, 'checkout');
  mkdirSync(copy);
  for (const name of readdirSync(root).filter((name) => !['node_modules', '.git'].includes(name))) {
    cpSync(join(root, name), join(copy, name), { recursive: true });
  }
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  write('checkout/package.json', JSON.stringify({ ...manifest, scripts: { ...manifest.scripts, prepare: undefined } }));
  [packed] = JSON.parse(npm('pack', './checkout', '--json'));
  rmSync(copy, { recursive: true });

  write('package.json', '{ "private": true }');
  npm('install', '--no-audit', '--no-fund', `./${packed.filename}`);
}, 120_000);

afterAll(() => rmSync(project, { recursive: true, force: true }));

test('is under 10 MB, with its licence, and with no name that Windows reserves', () => {
  const paths = packed.files.map(({ path }) => path);
  expect(packed.unpackedSize).toBeLessThan(10e6);
  expect(paths.filter((path) => !path.startsWith('dist/')).sort()).toEqual(['LICENSE', 'README.md', 'package.json']);
  expect(paths.filter((path) => /(^|\/)(aux|con|nul|prn|com\d|lpt\d)([./]|$)/i.test(path))).toEqual([]);
});

test('brings no other package, and runs nothing on installation', () => {
  const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'));
  expect(Object.keys(packages)).toEqual(['', 'node_modules/lapack-ts']);
  for (const key of ['dependencies', 'optionalDependencies', 'hasInstallScript']) {
    expect(packages['node_modules/lapack-ts']).not.toHaveProperty(key);
  }
});

test.each([
  ['main.mjs', IMPORT],
  ['main.cjs', "const { dggsvd3, runtimeInfo } = require('lapack-ts');"],
])('loads and runs from %s', (name, header) => {
  expect(run(process.execPath, [write(name, header + PROGRAM)])).toBe(OUTPUT);
});

test('keeps its internals private', () => {
  const program = "import('lapack-ts/dist/index.js').catch((error) => console.log(error.code));";
  expect(run(process.execPath, [write('deep.mjs', program)])).toBe('ERR_PACKAGE_PATH_NOT_EXPORTED\n');
});

test.each([
  ['node16', 'node16', ['typed.mts', 'typed.cts']],
  ['preserve', 'bundler', ['typed.ts']],
])('has types under module %s', (module, resolution, names) => {
  const program = `${IMPORT}${PROGRAM}
    export const status: number = info;
    // @ts-expect-error A is in single precision.
    dggsvd3('N', 'N', 'N', 1, 1, 1, [0], [0], new Float32Array(1), 1, [4], 1, alpha, beta, null, 1, null, 1, null, 1, [0], 9, [0]);`;
  const options = ['--strict', '--noEmit', '--target', 'es2022', '--module', module, '--moduleResolution', resolution];
  const files = names.map((name) => write(name, program));
  expect(run(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), ...options, ...files])).toBe('');
});

test('a browser bundle of one driver runs, and leaves the other routines and precisions out', async () => {
  const bundle = async (contents) => {
    const stdin = { contents, resolveDir: project };
    return (await build({ stdin, bundle: true, format: 'esm', platform: 'browser', write: false })).outputFiles[0].text;
  };
  const routinesIn = (text) => signatures.map(({ name }) => name).filter((name) => text.includes(`"${name} 1 `));
  // Each WebAssembly binary is in base 64, and starts with its magic number.
  const binariesIn = (text) => text.split('"AGFzbQ').length - 1;

  const [one, all] = await Promise.all([bundle(IMPORT + PROGRAM), bundle("export * from 'lapack-ts';")]);
  expect(routinesIn(all)).toHaveLength(signatures.length);
  expect(routinesIn(one)).toEqual(['dggsvd3']);
  expect(binariesIn(one)).toBeGreaterThan(0);
  expect(binariesIn(one)).toBe(binariesIn(all) / 4);
  expect(one.length).toBeLessThan(all.length / 4);
  expect(run(process.execPath, [write('bundle.mjs', one)])).toBe(OUTPUT);
});
