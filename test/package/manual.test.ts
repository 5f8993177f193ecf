/** The links of the manual, and the generated reference. examples.test.ts runs the manual's code. */
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { pages, readPage, root, runTool } from '../support/manual';
import { signatures } from '../support/signatures';

const proseOf = (page) => readPage(page).replace(/^ *```[^]*?^ *```$/gm, '');

/** As GitHub makes them. */
function anchorsOf(page) {
  const slugs = [...proseOf(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/\]\(.*?\)|[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, i) => {
    const earlier = slugs.slice(0, i).filter((other) => other === slug).length;
    return earlier === 0 ? slug : `${slug}-${earlier}`;
  });
}

function relativeLinksOf(page) {
  const links = proseOf(page)
    .replace(/`[^`\n]*`/g, '')
    .matchAll(/(?<!\\)\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]: (\S+)/gm);
  return [...links].map(([, inline, defined]) => inline ?? defined).filter((link) => !/^[a-z]+:/.test(link));
}

function resolves(page, link) {
  const [file, anchor] = decodeURI(link).split('#');
  const target = file ? posix.join(posix.dirname(page), file) : page;
  return existsSync(join(root, target)) && (anchor === undefined || anchorsOf(target).includes(anchor));
}

describe('links', () => {
  test.each(pages)('of %s resolve', (page) => {
    expect(relativeLinksOf(page).filter((link) => !resolves(page, link))).toEqual([]);
  });

  test('are found, and refused if the file or the heading is missing', () => {
    expect(relativeLinksOf('docs/choosing.md')).toContain('reference/driver-svd.md#gesdd');
    expect(resolves('docs/limits.md', 'reference/driver-svd.md#getrf')).toBe(false);
    expect(resolves('docs/limits.md', 'README.md')).toBe(false);
  });
});

describe('the routine reference', () => {
  test('is what `npm run docs` writes, and so is the chart', () => {
    const folder = mkdtempSync(join(tmpdir(), 'lapack-ts-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    runTool(['tools/reference/index.ts', folder]);
    const files = readdirSync(join(folder, 'reference'));
    expect(readdirSync(join(root, 'docs/reference'))).toEqual(files);
    for (const file of [...files.map((name) => `reference/${name}`), 'performance.svg']) {
      expect(readPage(`docs/${file}`), file).toBe(readFileSync(join(folder, file), 'utf8'));
    }
  });

  test('leads from every name in the index to an entry with all its arguments', () => {
    const rows = readPage('docs/reference/README.md').split('\n');
    for (const { name, params } of signatures) {
      const [, file, anchor] = /\((.*?)#(.*?)\)/.exec(rows.find((row) => row.includes(` \`${name}\` `)));
      const entry = readPage(`docs/reference/${file}`).split(`\n## ${anchor}\n`)[1].split('\n## ')[0];
      for (const word of [name, ...params.map((p) => p.name)]) expect(entry, name).toContain(`\`${word}\``);
    }
  });

  test.each([
    ['dgemm', 'a', "Shape: (m if transa = 'N', else k) x (k if transa = 'N', else m)."],
    ['dgeqp3', 'lwork', 'At least 1 if m = 0 or n = 0, else (3 n) + 1.'],
    ['zgeqp3', 'lwork', 'At least 1 if m = 0 or n = 0, else n + 1.'],
    ['dgesdd', 'u', "Referenced only if jobz != 'N' and (jobz != 'O' or m < n)."],
    ['dgesvdx', 's', 'Length: ns.'],
    ['dorgqr', 'k', 'Must be at most n.'],
  ])('spells the rule of %s for %s', (routine, argument, sentence) => {
    const { params } = signatures.find(({ name }) => name === routine);
    expect(params.find(({ name }) => name === argument).doc).toContain(sentence);
  });
});
