/** What is released stays as it is. A new routine adds its line to signatures.txt; no line there may change. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as lapack from 'lapack-ts';
import { expect, test } from 'vitest';
import { hasInfo, signatures } from './support/signatures.js';

const OTHER_EXPORTS = ['LapackError', 'configure', 'runtimeInfo', 'setXerbla'];
const TYPES = {
  s: { real: 'f32', scalar: 'f32' },
  d: { real: 'f64', scalar: 'f64' },
  c: { real: 'f32', scalar: 'c64' },
  z: { real: 'f64', scalar: 'c128' },
};

/** The signatures for which a line of the list stands. */
function expand(line) {
  const [, names, rest] = /^(.*?)(\(.*)$/.exec(line);
  return names.split(' ').map((name) => name + rest.replace(/\b(real|scalar)\b/g, (type) => TYPES[name[0]][type]));
}

function format(signature) {
  const { name, params, result } = signature;
  const list = params.map(({ name, intent, type, array }) => `${name}: ${intent} ${type}${array ? '[]' : ''}`);
  return `${name}(${list.join(', ')})${result && !hasInfo(signature) ? ` -> ${result.type}` : ''}`;
}

const released = readFileSync(new URL('signatures.txt', import.meta.url), 'utf8')
  .split(/\r?\n/)
  .filter((line) => line && !line.startsWith('#'))
  .flatMap(expand);

test('the routines have the released signatures', () => {
  expect(signatures.map(format).sort()).toEqual(released.toSorted());
});

test.each([
  ['ESM', lapack],
  ['CommonJS', createRequire(import.meta.url)('../dist/index.cjs')],
])('the %s entry point exports what is released, and nothing else', (_, exported) => {
  const names = released.map((line) => line.split('(')[0]);
  expect(Object.keys(exported).sort()).toEqual([...names, ...OTHER_EXPORTS].sort());
  for (const { name, params } of signatures) expect(exported[name].length, name).toBe(params.length);
});
