/** `npm run docs`: writes the routine reference of the last build and the speed chart, into docs or the folder given. */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chartOf } from './chart';
import { writePages } from './pages';

const folder = process.argv[2] ?? 'docs';
const pages = writePages(JSON.parse(readFileSync('build/signatures.json', 'utf8')));
rmSync(join(folder, 'reference'), { recursive: true, force: true });
mkdirSync(join(folder, 'reference'), { recursive: true });
for (const [file, text] of pages) writeFileSync(join(folder, 'reference', file), text);
writeFileSync(join(folder, 'performance.svg'), chartOf(readFileSync('docs/performance.md', 'utf8')));
