/**
 * Runs the example, and each `ts` or `js` block of the README and the docs.
 *
 * A block is a whole program, and must print exactly what its page says: the `text` block right after it or, without
 * one, the comments that end its `console.log` lines, as in `console.log(info, a[0]); // 0 -5`. A block that starts
 * with `// src/...` is a template, and the programs of its page run in a copy of the project that was built with it.
 */
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { pages, readPage, root, runTool } from '../support/manual';

/** In the root folder 'lapack-ts' resolves to dist, through the package's own exports. */
function runNode(args, input, cwd = root) {
  const env = { ...process.env, FORCE_COLOR: '0' };
  return execFileSync(process.execPath, args, { cwd, env, input, encoding: 'utf8', timeout: 60_000 });
}

const FENCED_BLOCK = /^ *```(ts|js)\n([^]*?)^ *```\n(?:\s*```text\n([^]*?)^ *```$)?/gm;
const LOADS_PACKAGE = /(?:from |import\(|require\()['"]lapack-ts['"/]/;
const COMMENTED_OUTPUT = /console\.log\(.*; \/\/ (.*)$/gm;
const TEMPLATE_PATH = /^\/\/ (src\/\S+\.ts)\n/;

function blocksOf(page) {
  const markdown = readPage(page);
  return [...markdown.matchAll(FENCED_BLOCK)].map(({ 1: loader, 2: source, 3: text, index }) => ({
    page,
    place: `${page}:${markdown.slice(0, index).split('\n').length}`,
    path: TEMPLATE_PATH.exec(source)?.[1],
    loader,
    source,
    output: text ?? [...source.matchAll(COMMENTED_OUTPUT)].map(([, line]) => `${line}\n`).join(''),
  }));
}

function buildWith(templates, copy) {
  // build/wasm spares compiling the kernels again.
  for (const part of ['src', 'tools', 'build/wasm', 'package.json', 'tsconfig.json']) {
    cpSync(join(root, part), join(copy, part), { recursive: true });
  }
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction');
  for (const { path, source } of templates) writeFileSync(join(copy, path), source, { flag: 'wx' });
  runTool(['tools/build.ts'], copy);
}

describe('the programs in the docs', () => {
  const blocks = pages.filter((page) => !page.startsWith('docs/reference/')).flatMap(blocksOf);
  const templates = blocks.filter(({ path }) => path);
  const programs = blocks.filter(({ path }) => !path);
  let copy;
  afterAll(() => copy && rmSync(copy, { recursive: true }));

  function projectFor(page) {
    if (!templates.some((template) => template.page === page)) return root;
    if (!copy) buildWith(templates, (copy = mkdtempSync(join(tmpdir(), 'lapack-ts-'))));
    return copy;
  }

  test.each(['README.md', 'docs/porting.md', 'docs/architecture.md'])('include one with output in %s', (name) => {
    expect(programs.some(({ page, output }) => page === name && output !== '')).toBe(true);
  });

  test.each(programs)('$place prints what the page says', ({ page, loader, source, output }) => {
    expect(source).toMatch(LOADS_PACKAGE);
    const { code } = transformSync(source, { loader, target: 'node20' });
    const inputType = /\brequire\(/.test(code) ? 'commonjs' : 'module';
    expect(runNode([`--input-type=${inputType}`], code, projectFor(page))).toBe(output);
  });
});

describe('the deblurring example', () => {
  let figures;
  beforeAll(() => {
    const lines = runTool(['examples/deblur/index.ts']).matchAll(/^ {2}(\S.*?) {2,}(\d\S*)$/gm);
    figures = Object.fromEntries([...lines].map(([, label, value]) => [label, parseFloat(value)]));
  });

  test('removes most of the error', () => {
    expect(figures.restored).toBeLessThan(figures.observed / 4);
  });

  test('chooses a parameter that beats a much smaller and a much larger one', () => {
    expect(figures.restored).toBeLessThan(figures['with lambda / 100']);
    expect(figures.restored).toBeLessThan(figures['with lambda * 100']);
  });

  test.each(['|A - U C R Q^H| / |A|', '|B - V S R Q^H| / |B|', '|I - U^H U|', '|I - V^H V|', '|I - Q^H Q|'])(
    'leaves %s at rounding level',
    (label) => {
      const order = 80;
      expect(figures[label] / (order * Number.EPSILON)).toBeLessThan(20);
    },
  );
});
