/** The text of each page of the reference. */
import type { Signature } from '../../src/core/declaration/signature';
import { groupBy, namesOf, summaryOf, titleOf, writeEntry } from './entry';
import { type Family, familiesOf } from './families';

const NOTICE = '<!-- Written by `npm run docs` from the declarations in src. -->';

const KEY = `## How to read an entry

A name's prefix gives the precision; a mixed one, as in \`dznrm2\`, \`zdrot\` or \`izamax\`, has the arrays of its c or z.
An entry covers all precisions, and labels what holds only for the **real** (s, d) or the **complex** (c, z) routines.
In real, ^H is the transpose and unitary means orthogonal.

| type | s | d | c | z |
| - | - | - | - | - |
| scalar | \`number\` | \`number\` | \`Complex\` or \`number\` | \`Complex\` or \`number\` |
| scalar\\[] | \`SingleArray\` | \`DoubleArray\` | \`SingleComplexArray\` | \`DoubleComplexArray\` |
| real\\[] | \`SingleArray\` | \`DoubleArray\` | \`SingleArray\` | \`DoubleArray\` |
| logical\\[] | \`LogicalArray\` | \`LogicalArray\` | \`LogicalArray\` | \`LogicalArray\` |
| integer\\[] | \`IntegerArray\` | \`IntegerArray\` | \`IntegerArray\` | \`IntegerArray\` |

A real or an integer is a \`number\`; any scalar may also be a typed array that holds just it. A type with \\[1] is an array whose first element is used. Indices count from 1, and
lengths count elements: a vector of length n with step inc spans 1 + (n - 1) \\|inc\\| of them. The
[calling convention](../calling-convention.md) has the rules for arrays, workspace and errors.`;

function page(...parts: string[]): string {
  return `${[NOTICE, ...parts].join('\n\n')}\n`;
}

function table(entries: Signature[][], file: string): string {
  const rows = entries.map(
    (entry) => `| [${titleOf(entry)}](${file}#${titleOf(entry)}) | ${namesOf(entry)} | ${summaryOf(entry)} |`,
  );
  return ['| entry | names | purpose |', '| - | - | - |', ...rows].join('\n');
}

function byName(families: Family[]): string {
  const links = families.flatMap(({ page: file, entries }) =>
    entries.flatMap((entry) => entry.map(({ name }) => ({ name, link: `[${name}](${file}.md#${titleOf(entry)})` }))),
  );
  const groups = [
    ...groupBy(
      links.sort((x, y) => (x.name < y.name ? -1 : 1)),
      ({ name }) => name.slice(0, 3),
    ),
  ];
  const lines = groups.map(([, group]) => `- ${group.map(({ link }) => link).join(' ')}`);
  return page('# Routines by name', 'They are also listed [by family](README.md).', lines.join('\n'));
}

/** By file name. */
export function writePages(signatures: Signature[]): Map<string, string> {
  const families = familiesOf(signatures);
  const index = page(
    '# Routine reference',
    `All ${signatures.length} routines of \`lapack-ts\`, by family. There is also an [index by name](by-name.md). The [key](#how-to-read-an-entry) is at the end of this page. An editor shows the same text on hover.`,
    families.map((family) => `- [${family.title}](${family.page}.md)`).join('\n'),
    ...families.flatMap((family) => [`## ${family.title}`, table(family.entries, `${family.page}.md`)]),
    KEY,
  );
  const pages = families.map((family): [string, string] => [
    `${family.page}.md`,
    page(
      `# ${family.title}`,
      '[All routines](README.md), and [how to read an entry](README.md#how-to-read-an-entry).',
      family.entries.map((entry) => `[${titleOf(entry)}](#${titleOf(entry)})`).join(', '),
      ...family.entries.map(writeEntry),
    ),
  ]);
  return new Map([['README.md', index], ['by-name.md', byName(families)], ...pages]);
}
