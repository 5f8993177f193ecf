/** `npm run docs`: writes the routine reference from the last build, into docs/reference or the folder given. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writePages } from './pages';

const folder = process.argv[2] ?? 'docs/reference';
const pages = writePages(JSON.parse(readFileSync('build/signatures.json', 'utf8')));
mkdirSync(folder, { recursive: true });
for (const [file, text] of pages) writeFileSync(join(folder, file), text);
