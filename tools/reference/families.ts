/** The pages of the reference: one for each folder of templates, under the heading of its README. */
import { existsSync, readFileSync } from 'node:fs';
import { type Signature, familyOf } from '../../src/core/declaration/signature';
import { groupBy } from './entry';

export interface Family {
  page: string;
  title: string;
  /** The routines of each template. */
  entries: Signature[][];
}

const LAYERS = ['driver', 'lapack', 'aux', 'blas'];

function titleOf(folder: string): string {
  const readme = `src/${folder}/README.md`;
  const title = existsSync(readme) && /^# (.+)/.exec(readFileSync(readme, 'utf8'))?.[1];
  if (!title) throw new Error(`${readme} must start with the family's title, as a heading`);
  return title;
}

export function familiesOf(signatures: Signature[]): Family[] {
  const rank = ([folder]: [string, unknown]): number => LAYERS.indexOf(folder.split('/')[0]);
  return [...groupBy(signatures, familyOf)]
    .sort((x, y) => rank(x) - rank(y))
    .map(([folder, routines]) => ({
      page: folder.replace('/', '-'),
      title: titleOf(folder),
      entries: [...groupBy(routines, ({ template }) => template).values()],
    }));
}
