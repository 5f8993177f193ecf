/** Every routine has the signature of LAPACK 3.12 that signatures.txt gives it. No line there may change. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as lapack from 'lapack-ts';
import { expect, test } from 'vitest';
import { hasInfo, signatures } from '../support/signatures';

const OTHER_EXPORTS = ['LapackError', 'configure', 'createArena', 'runtimeInfo', 'setXerbla'];

function format(signature) {
  const { name, params, result } = signature;
  const list = params.map(
    ({ name, intent, type, array, takes }) =>
      `${name}: ${intent} ${type === 'text' ? 'char' : type}${takes ? `(${takes})` : array ? '[]' : ''}`,
  );
  return `${name}(${list.join(', ')})${result && !hasInfo(signature) ? ` -> ${result.type}` : ''}`;
}

const lines = readFileSync(new URL('signatures.txt', import.meta.url), 'utf8').split(/\r?\n/);

/** The intents that the manual has wrong, by routine, less its first letter. */
const CORRECTIONS = {
  syconv: { e: 'inout' },
};

function corrected(line) {
  const intents = CORRECTIONS[line.slice(1, line.indexOf('('))] ?? {};
  return line.replace(/(\w+): (in|out|inout) /g, (_, name, intent) => `${name}: ${intents[name] ?? intent} `);
}

const pinned = new Map(
  lines.filter((line) => line && !line.startsWith('#')).map((line) => [line.split('(')[0], corrected(line)]),
);

test('the routines have the pinned signatures', () => {
  const wrong = signatures.filter((signature) => format(signature) !== pinned.get(signature.name));
  expect(wrong.map(format)).toEqual(wrong.map(({ name }) => pinned.get(name)));
});

test('no routine that has been released is missing', () => {
  // The reference pages are committed, and list them all.
  const index = readFileSync(new URL('../../docs/reference/README.md', import.meta.url), 'utf8');
  const firstRelease = lines.slice(0, lines.indexOf('# linear')).map((line) => line.split('(')[0]);
  const released = [...pinned.keys()].filter((name) => firstRelease.includes(name) || index.includes(` \`${name}\` `));
  expect(released.filter((name) => !(name in lapack))).toEqual([]);
});

test.each([
  ['ESM', lapack],
  ['CommonJS', createRequire(import.meta.url)('../../dist/index.cjs')],
  ['static', await import('../../dist/index.js')],
])('the %s entry point exports the routines, and nothing else', (_, exported) => {
  expect(Object.keys(exported).sort()).toEqual([...signatures.map(({ name }) => name), ...OTHER_EXPORTS].sort());
  for (const { name, params } of signatures) expect(exported[name].length, name).toBe(params.length);
});
