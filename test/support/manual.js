/** The pages of the manual, and a way to run the tools that make them. */
import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Relative to the root. */
export const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file.replaceAll('\\', '/')}`),
];

export function readPage(page) {
  return readFileSync(join(root, page), 'utf8').replaceAll('\r\n', '\n');
}

export function runTool(args, cwd = root) {
  const tsNode = createRequire(import.meta.url).resolve('ts-node/dist/bin.js');
  execFileSync(process.execPath, [tsNode, ...args], { cwd, timeout: 110_000 });
}
