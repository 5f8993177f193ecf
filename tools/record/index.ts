/** `npm run record [suite ...]` writes test/netlib-cases/data. A suite is a file in ./suites that exports `record`. */
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, parse } from 'node:path';
import { pack } from './archive';
import { precisions, type Precision } from './reference';

interface Suite {
  record(precision: Precision): object[];
}

const SUITES = join(__dirname, 'suites');
const DATA = join(__dirname, '../../test/netlib-cases/data');

const known = readdirSync(SUITES).map((file) => parse(file).name);
const requested = process.argv.slice(2);
const unknown = requested.find((name) => !known.includes(name));
if (unknown) throw new Error(`There is no suite '${unknown}'. The suites are: ${known.join(', ')}.`);

mkdirSync(DATA, { recursive: true });
for (const name of requested.length > 0 ? requested : known) {
  const suite: Suite = createRequire(__filename)(join(SUITES, name));
  for (const precision of precisions) {
    const cases = suite.record(precision);
    const archive = pack(precision, cases);
    const file = `${name}-${precision.prefix}.br`;
    writeFileSync(join(DATA, file), archive);
    console.log(`${file}: ${cases.length} cases, ${Math.round(archive.length / 1000)} kB`);
  }
}
