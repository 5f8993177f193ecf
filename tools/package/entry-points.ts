import { existsSync, readdirSync } from 'node:fs';

/** Ordinary TypeScript, and no template. Each also has its lines under `exports` and `typesVersions` in package.json. */
export interface EntryPoint {
  /** Of `lapack-ts/NAME`. */
  name: string;
  source: string;
  /** Files that others stand in for. */
  replaced: Record<string, string>;
}

export const FURTHER_ENTRY_POINTS: EntryPoint[] = [
  ...readdirSync('src')
    .map((name) => ({ name, source: `src/${name}/index.ts`, replaced: {} }))
    .filter(({ source }) => existsSync(source)),
  { name: 'ndarray', source: 'src/linalg/index.ts', replaced: { 'src/linalg/result.ts': 'src/ndarray/result.ts' } },
];
