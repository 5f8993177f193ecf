/** The packed package, outside the checkout. Every entry point in `exports` is checked. */
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { gzipSync } from 'node:zlib';
import { publint } from 'publint';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Project, manifest, root } from '../support/packed';
import { signatures } from '../support/signatures';

const NDARRAY = 'lapack-ts/ndarray';
const entries = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => posix.join(manifest.name, path));

/** How a file with each extension loads an entry point. */
const LOADERS = { mjs: (entry) => `await import('${entry}')`, cjs: (entry) => `require('${entry}')` };

/** Prints the one generalized singular value of A = 3, B = 4, and the back end. */
const PROGRAM = `
const [alpha, beta] = [new Float64Array(1), new Float64Array(1)];
const info = dggsvd3('N', 'N', 'N', 1, 1, 1, [0], [0], [3], 1, [4], 1, alpha, beta, null, 1, null, 1, null, 1, [0], 9, [0]);
console.log(info, (alpha[0] / beta[0]).toFixed(12), runtimeInfo().backend);`;
const OUTPUT = '0 0.750000000000 wasm-simd\n';
const IMPORT = "import { dggsvd3, runtimeInfo } from 'lapack-ts';";

const SVD_PROGRAM = `
const { S } = svd([[3, 0], [4, 5]]);
console.log(String(S.dtype), (S.get(0) ** 2).toFixed(10), (S.get(1) ** 2).toFixed(10));`;

/** Code that must compile, besides that which uses every export. */
const TYPED_USES = {
  'lapack-ts': `${IMPORT}${PROGRAM}
    export const status: number = info;
    // @ts-expect-error A is in single precision.
    dggsvd3('N', 'N', 'N', 1, 1, 1, [0], [0], new Float32Array(1), 1, [4], 1, alpha, beta, null, 1, null, 1, null, 1, [0], 9, [0]);`,
  [NDARRAY]: `import { svd } from '${NDARRAY}';
    export const largest: number = svd([[1]]).S.get(0);
    // @ts-expect-error S holds numbers.
    export const text: string = svd([[1]]).S.get(0);
    // @ts-expect-error There is no such method.
    svd([[1]], { method: 'guess' });`,
  'lapack-ts/linalg': `import { type NDArray, array, det, eig, eigh, hstack, logm, schur, solve } from 'lapack-ts/linalg';
    const [A, z] = [array([[1]], { dtype: 'float32' }), [[{ re: 0, im: 1 }]]];
    export const singles: NDArray<'float32'>[] = [solve(A, A), eigh(A).vectors, schur(A).T, hstack(A, A.T)];
    export const complex: NDArray<'complex64'>[] = [eig(A).values, schur(A, { output: 'complex' }).Z];
    export const numbers: number[] = [det(A), det(z).im, eigh(z).values.get(0), solve(A, z).get(0, 0).re];
    // @ts-expect-error The logarithm of a real matrix may be complex.
    export const log: NDArray<'float32'> = logm(A);
    // @ts-expect-error There are no left vectors.
    eig(A).left;
    // @ts-expect-error There are no vectors.
    eigh(A, { vectors: false }).vectors;`,
  'lapack-ts/fortran': `import { dscal, zscal, drot } from 'lapack-ts';
    import { matrix, scalar, vector } from 'lapack-ts/fortran';
    const [x, z, c] = [vector('float64', 2), matrix('complex128', 2, 2), scalar('float64', 1)];
    drot(1, x.from(1), 1, x.from(2), 1, c, c);
    zscal(1, z.get(1, 1), z.from(1, 2), 1);
    vector('float64', 2, new Float64Array(2)).set(1, (c.value += x.get(1)));
    // @ts-expect-error The array is complex.
    dscal(1, 2, z.from(1, 1), 1);
    // @ts-expect-error The array is real.
    zscal(1, 2, x.data, 1);
    // @ts-expect-error The storage is real.
    vector('complex128', 1, x.data);
    // @ts-expect-error The value is complex.
    x.set(1, z.get(1, 1));`,
  'lapack-ts/fixed': `import { fi, jacobiSvd } from 'lapack-ts/fixed';
    const { U, S } = jacobiSvd(fi([[{ re: 1, im: 2 }]], { wordLength: 16 }));
    export const stored: bigint[] = [S.storedIntegers()[0][0], U.storedIntegers()[0][0].im];
    // @ts-expect-error There is no such rounding.
    fi([[1]], { wordLength: 16, rounding: 'up' });`,
};

/** Projects with the package alone, and with its peers too. */
let project, withPeers;
let packed;

const projectFor = (entry) => (entry === NDARRAY ? withPeers : project);

beforeAll(() => {
  [project, withPeers] = [new Project(), new Project()];
  packed = project.pack();
  project.install(packed.tarball);
  withPeers.install(packed.tarball);
  withPeers.linkPeers();
}, 120_000);

afterAll(() => [project, withPeers].forEach((each) => each.remove()));

test('is under 15 MB, with its licence, and with no name that Windows reserves', () => {
  const paths = packed.files.map(({ path }) => path);
  expect(packed.unpackedSize).toBeLessThan(15e6);
  expect(paths.filter((path) => !path.startsWith('dist/')).sort()).toEqual(['LICENSE', 'README.md', 'package.json']);
  expect(paths.filter((path) => /(^|\/)(aux|con|nul|prn|com\d|lpt\d)([./]|$)/i.test(path))).toEqual([]);
});

test('brings no other package, and runs nothing on installation', () => {
  const { packages } = JSON.parse(readFileSync(project.path('package-lock.json'), 'utf8'));
  expect(Object.keys(packages)).toEqual(['', 'node_modules/lapack-ts']);
  for (const key of ['dependencies', 'optionalDependencies', 'hasInstallScript']) {
    expect(packages['node_modules/lapack-ts']).not.toHaveProperty(key);
  }
});

test('keeps its internals private', () => {
  const program = "import('lapack-ts/dist/index.js').catch((error) => console.log(error.code));";
  expect(project.node(project.write('deep.mjs', program))).toBe('ERR_PACKAGE_PATH_NOT_EXPORTED\n');
});

test('publint has nothing to say', async () => {
  const tarball = new Uint8Array(readFileSync(packed.tarball)).buffer;
  expect((await publint({ pack: { tarball } })).messages).toEqual([]);
});

test('arethetypeswrong finds no problem', () => {
  const attw = join(root, 'node_modules/@arethetypeswrong/cli/dist/index.js');
  // Without --no-definitely-typed it may ask the registry.
  const report = project.node(attw, packed.tarball, '--no-definitely-typed', '--no-color', '--format', 'ascii');
  expect(report).toContain('No problems found');
  for (const entry of entries) expect(report).toContain(`"${entry}"`);
});

describe.each(Object.entries(LOADERS))('from a .%s file', (extension, load) => {
  const run = (where, program) => where.node(where.write(`main.${extension}`, program));

  test('the main entry runs without any other package', () => {
    expect(run(project, `const { dggsvd3, runtimeInfo } = ${load('lapack-ts')};${PROGRAM}`)).toBe(OUTPUT);
  });

  test('the ndarray entry runs with only its declared peers, and names one that is missing', () => {
    const program = `const { svd } = ${load(NDARRAY)};${SVD_PROGRAM}`;
    expect(run(withPeers, program)).toBe('float64 45.0000000000 5.0000000000\n');
    expect(() => run(project, program)).toThrow(/Cannot find (package|module) '@stdlib\//);
  });
});

describe.each(entries)('%s', (entry) => {
  let home, names;

  const namesIn = (extension) => {
    const program = `console.log(Object.keys(${LOADERS[extension](entry)}).sort().join());`;
    const printed = home.node(home.write(`names.${extension}`, program));
    return printed.trim().split(',');
  };
  const useOfEveryExport = () =>
    `import * as entry from '${entry}';\ndeclare function use(...all: unknown[]): void;\nuse(${names.map((name) => `entry.${name},`).join('')});\n`;

  beforeAll(() => {
    home = projectFor(entry);
    names = namesIn('mjs');
  }, 120_000);

  test('exports the same names as ESM and as CommonJS', () => {
    expect(names[0]).not.toBe('');
    expect(namesIn('cjs')).toEqual(names);
  });

  test.each([
    ['nodenext', 'nodenext', ['typed.mts', 'typed.cts']],
    ['node16', 'node16', ['typed.mts', 'typed.cts']],
    ['preserve', 'bundler', ['typed.ts']],
  ])('has types under module %s and resolution %s', (module, resolution, files) => {
    for (const file of files) home.write(file, useOfEveryExport() + (TYPED_USES[entry] ?? ''));
    const options = [
      '--strict',
      '--noEmit',
      '--target',
      'es2022',
      '--module',
      module,
      '--moduleResolution',
      resolution,
    ];
    expect(home.node(join(root, 'node_modules/typescript/bin/tsc'), ...options, ...files)).toBe('');
  });

  test.each(['hover.mts', 'hover.cts'])('shows a doc comment for every export in %s', (name) => {
    const source = useOfEveryExport();
    const file = home.path(home.write(name, source));
    const service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      getCurrentDirectory: () => home.folder,
      getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext }),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptFileNames: () => [file],
      getScriptVersion: () => '1',
      getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFileSync(path, 'utf8')),
    });
    const hover = (name) => service.getQuickInfoAtPosition(file, source.indexOf(`.${name},`) + 1);
    expect(names.filter((name) => !ts.displayPartsToString(hover(name).documentation))).toEqual([]);
  });
});

describe.each(['esm', 'cjs'])('a setting made through the %s build', (format) => {
  const run = (program) => {
    const header = `
      import { createRequire } from 'node:module';
      const load = async (entry) => ({ esm: await import(entry), cjs: createRequire(import.meta.url)(entry) });
      const main = await load('lapack-ts');
      const { configure, setXerbla, LapackError } = main.${format};`;
    return JSON.parse(withPeers.node(withPeers.write('shared.mjs', header + program)));
  };

  test('setXerbla holds for both', () => {
    const seen = run(`
      const seen = [];
      const callBoth = () => Object.values(main).forEach(({ dgeqr2 }) => {
        try { seen.push(dgeqr2(-1, 1, [0], 1, [0], [0])); } catch (error) { seen.push(error instanceof LapackError); }
      });
      setXerbla((name, position) => seen.push(name + ' ' + position));
      callBoth();
      setXerbla(null);
      callBoth();
      console.log(JSON.stringify(seen));`);
    expect(seen).toEqual(['DGEQR2 1', -1, 'DGEQR2 1', -1, true, true]);
  });

  // Kernels are instantiated on first use, so a proxy of WebAssembly's constructor sees whether svd runs any.
  test.each(['esm', 'cjs'])('configure holds for both, and for the %s build of the ndarray entry', (other) => {
    const seen = run(`
      let instances = 0;
      WebAssembly.Instance = new Proxy(WebAssembly.Instance, { construct: (Base, args) => (instances++, new Base(...args)) });
      const { svd } = (await load('${NDARRAY}')).${other};
      const a = Array.from({ length: 40 }, (_, i) => Array.from({ length: 40 }, (_, j) => Math.sin(i * j)));
      console.log(JSON.stringify(['js', 'auto'].map((backend) => {
        configure({ backend });
        svd(a);
        return [instances > 0, main.esm.runtimeInfo().backend, main.cjs.runtimeInfo().backend];
      })));`);
    expect(seen).toEqual([
      [false, 'js', 'js'],
      [true, 'wasm-simd', 'wasm-simd'],
    ]);
  });
});

describe.each(['browser', 'node'])('a minified bundle for the platform %s', (platform) => {
  test.each([
    ['dlamch', 2000, "console.log(dlamch('B'));", '2'],
    [
      'dgesv',
      25_000,
      'const b = [5, 6]; console.log(dgesv(2, 1, [1, 3, 2, 4], 2, [0, 0], b, 2), b[1].toFixed(10));',
      '0 4.5000000000',
    ],
    [
      'dgesdd',
      35_000,
      "const s = [0, 0]; console.log(dgesdd('N', 2, 2, [3, 4, 0, 5], 2, s, null, 1, null, 1, [0], 99, null), (s[0] ** 2).toFixed(10));",
      '0 45.0000000000',
    ],
  ])('of %s alone runs, and is under %i bytes gzipped', async (name, limit, program, output) => {
    const bundle = await project.bundle(`import { ${name} } from 'lapack-ts'; ${program}`, { minify: true, platform });
    expect(gzipSync(bundle).length).toBeLessThan(limit);
    expect(project.node(project.write(`${name}.mjs`, bundle))).toBe(`${output}\n`);
  });
});

test("a bundler that takes Node's files still finds all that they load", async () => {
  const bundle = await project.bundle(IMPORT + PROGRAM, { platform: 'node', conditions: [] });
  expect(project.node(project.write('stubs.mjs', bundle))).toBe(OUTPUT);
});

test.each([
  ['transpose([[1, 2]])', '[[1],\n [2]]', []],
  ['matmul([[2]], [[3]])', '[[6]]', ['gemm']],
  ['cholesky([[4]]).L', '[[2]]', ['pocon', 'potrf', 'potrs']],
])('a bundle of %s needs no other package, and holds only its routines', async (call, printed, expected) => {
  const bundle = await project.bundle(
    `import { ${call.split('(')[0]} } from 'lapack-ts/linalg'; console.log(String(${call}));`,
  );
  const inside = signatures.map(({ name }) => name).filter((name) => bundle.includes(`"${name} 1 `));
  expect([...new Set(inside.map((name) => name.slice(1)))].sort()).toEqual(expected);
  expect(project.node(project.write('linalg.mjs', bundle))).toBe(`${printed}\n`);
});

test('the helpers for ports pull in no routine', async () => {
  const bundle = await project.bundle(
    "import { matrix, cdiv, residualRatio } from 'lapack-ts/fortran'; console.log(matrix, cdiv, residualRatio);",
  );
  expect(bundle).not.toMatch(/dgemm|AGFzbQ/);
});

test('the signatures are there as JSON', () => {
  const program =
    "const all = require('lapack-ts/signatures.json'); console.log(JSON.stringify([Object.keys(all).length, all.zdotc]));";
  const [count, zdotc] = JSON.parse(project.node(project.write('json.cjs', program)));
  expect([count, zdotc.params[1], zdotc.result]).toEqual([signatures.length, ['zx', 'in', 'c128[]'], 'c128']);
});

test('Node loads the code of a family only when it is called', () => {
  const program = `const { dlamch, zgesv } = require('lapack-ts');
    const has = (name) => Object.keys(require.cache).some((path) => path.endsWith(name + '.cjs'));
    const seen = () => ['d-aux-machine', 'z-driver-linear', 'd-driver-svd'].map(has).map(Number).join('');
    console.log(seen(), dlamch('B') && seen(), zgesv(1, 1, [1, 0], 1, [0], [1, 0], 1) || seen());`;
  expect(project.node(project.write('lazy.cjs', program))).toBe('000 100 110\n');
});

test('a browser bundle of one driver runs, and leaves the other routines and precisions out', async () => {
  const routinesIn = (text) => signatures.map(({ name }) => name).filter((name) => text.includes(`"${name} 1 `));
  // Each WebAssembly binary starts with its magic number, written as src/runtime/link.ts reads it.
  const binariesIn = (text) => text.split("'!0!B!<").length - 1;

  const [one, all] = await Promise.all([
    project.bundle(IMPORT + PROGRAM),
    project.bundle("export * from 'lapack-ts';"),
  ]);
  expect(routinesIn(all)).toHaveLength(signatures.length);
  expect(routinesIn(one)).toEqual(['dggsvd3']);
  expect(binariesIn(one)).toBeGreaterThan(0);
  expect(binariesIn(one)).toBeLessThan(binariesIn(all) / 4);
  expect(one.length).toBeLessThan(all.length / 4);
  expect(project.node(project.write('bundle.mjs', one))).toBe(OUTPUT);
});
