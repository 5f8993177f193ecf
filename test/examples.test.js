/**
 * Runs the example, and each `ts` or `js` block of the README and the docs that loads the package.
 *
 * A block is a whole program, and must print exactly what its page says: the `text` block right after it or, without
 * one, the comments that end its `console.log` lines, as in `console.log(info, a[0]); // 0 -5`.
 */
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';

const root = new URL('..', import.meta.url);

/** In the root folder 'lapack-ts' resolves to dist, through the package's own exports. */
function runNode(args, input) {
  const env = { ...process.env, FORCE_COLOR: '0' };
  return execFileSync(process.execPath, args, { cwd: root, env, input, encoding: 'utf8', timeout: 60_000 });
}

const FENCED_BLOCK = /^ *```(ts|js)\n([^]*?)^ *```\n(?:\s*```text\n([^]*?)^ *```$)?/gm;
const LOADS_PACKAGE = /(?:from |import\(|require\()['"]lapack-ts['"/]/;
const COMMENTED_OUTPUT = /console\.log\(.*; \/\/ (.*)$/gm;

function programsOf(page) {
  const markdown = readFileSync(new URL(page, root), 'utf8').replaceAll('\r\n', '\n');
  return [...markdown.matchAll(FENCED_BLOCK)]
    .filter(([, , source]) => LOADS_PACKAGE.test(source))
    .map(({ 1: loader, 2: source, 3: text, index }) => ({
      place: `${page}:${markdown.slice(0, index).split('\n').length}`,
      loader,
      source,
      output: text ?? [...source.matchAll(COMMENTED_OUTPUT)].map(([, line]) => `${line}\n`).join(''),
    }));
}

describe('the programs in the docs', () => {
  const docs = readdirSync(new URL('docs', root)).filter((file) => file.endsWith('.md'));
  const programs = ['README.md', ...docs.map((file) => `docs/${file}`)].flatMap(programsOf);

  test.each(['README.md', 'docs/porting.md'])('include one with output in %s', (page) => {
    expect(programs.some(({ place, output }) => place.startsWith(page) && output !== '')).toBe(true);
  });

  test.each(programs)('$place prints what the page says', ({ loader, source, output }) => {
    const { code } = transformSync(source, { loader, target: 'node20' });
    const inputType = /\brequire\(/.test(code) ? 'commonjs' : 'module';
    expect(runNode([`--input-type=${inputType}`], code)).toBe(output);
  });
});

describe('the deblurring example', () => {
  let figures;
  beforeAll(() => {
    const lines = runNode(['examples/deblur/index.js']).matchAll(/^ {2}(\S.*?) {2,}(\d\S*)$/gm);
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
