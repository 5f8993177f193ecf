import { existsSync, readdirSync } from 'node:fs';

/**
 * The entry points beside the main one. `lapack-ts/NAME` is built from src/NAME/index.ts, which is ordinary TypeScript
 * and no template. Each also has its lines under `exports` and `typesVersions` in package.json.
 */
export const FURTHER_ENTRY_POINTS = readdirSync('src').filter((name) => existsSync(`src/${name}/index.ts`));
