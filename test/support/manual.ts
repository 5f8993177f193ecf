/** The pages of the manual, and a way to run the tools that make them. */
import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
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

/** The flags with which Node runs TypeScript. */
export const WITH_TYPESCRIPT = ['--import', 'tsx'];

/** Runs a TypeScript program, and returns what it prints. */
export function runTool(args, cwd = root) {
  return execFileSync(process.execPath, [...WITH_TYPESCRIPT, ...args], { cwd, encoding: 'utf8', timeout: 110_000 });
}
