/** Runs the generator on templates of a test's own, over the project's core. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { generate, readTemplates } from '../../tools/generator/generate';
import { bundle, writeGenerated } from '../../tools/package/bundle';

const CORE = [...readTemplates()].filter(([path]) => !/^(blas|aux|lapack|driver)\//.test(path));

/** What every template of a test may use. */
const IMPORTS = `
  import { fragment, routine } from '../../core/routine';
  import { EPS, SINGLE, complex, real, single } from '../../core/precision';
  import { COMPLEX, abs, add, div, im, isZero, re, scalar, sub } from '../../core/scalar';`;

/** `templates` are the files of one family, by name. */
export function generateWith(templates: Record<string, string>) {
  const own = Object.entries(templates).map(([name, text]) => [`aux/trial/${name}`, IMPORTS + text] as const);
  return generate(new Map([...CORE, ...own]));
}

/** The text of a bundle of these exports, or of all. */
export async function bundleOf(templates: Record<string, string>, names = '*', format = 'cjs') {
  const folder = mkdtempSync(join(tmpdir(), 'lapack-ts-'));
  try {
    writeGenerated(folder, (await generateWith(templates)).files);
    const [{ text }] = await bundle({
      stdin: { contents: `export ${names} from './index';`, resolveDir: folder },
      format,
    });
    return text;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function libraryOf(templates: Record<string, string>) {
  const module = { exports: {} };
  new Function('module', await bundleOf(templates))(module);
  return module.exports;
}
