/**
 * `npm run build [pattern]` builds dist from src. A pattern is for work on one family: only the routines whose name or
 * template matches it are built, and only for Node.
 */
import { rmSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import type { Signature } from '../src/core/declaration/signature';
import { generate, readTemplates } from './generator/generate';
import { writeKernelTypes } from './generator/kernels';
import { bundle, writeCommand, writeFile, writeGenerated } from './package/bundle';
import { bundleTypes } from './package/bundle-types';
import { type EntryPoint, FURTHER_ENTRY_POINTS } from './package/entry-points';
import { writeInterfaces, writeSignaturesJson } from './package/interfaces';
import { writeChunks, writeStaticFile, writeStubs } from './package/main-entry';
import { writeTypes } from './package/published-types';
import { unlessBuilt } from './package/stamp';

const [pattern] = process.argv.slice(2);
const GENERATED = 'build/generated';

/** For bundlers and browsers, for Node's `import`, and for `require`. */
const FORMS = { js: 'esm', mjs: 'esm', cjs: 'cjs' } as const;

/** Leaves the main entry point in its own file, so that there is one copy of the library. */
function importSibling(path: string): Plugin {
  return {
    name: 'import-sibling',
    setup: (bundler) => bundler.onResolve({ filter: /^lapack-ts$/ }, () => ({ path, external: true })),
  };
}

function replaceFiles(replaced: EntryPoint['replaced']): Plugin {
  return {
    name: 'replace-files',
    setup(bundler) {
      for (const [file, other] of Object.entries(replaced)) {
        bundler.onResolve({ filter: new RegExp(`/${basename(file, '.ts')}$`) }, ({ resolveDir, path }) =>
          resolve(resolveDir, `${path}.ts`) === resolve(file) ? { path: resolve(other) } : undefined,
        );
      }
    },
  };
}

function supplyInterfaces(signatures: Signature[]): Plugin {
  return {
    name: 'supply-interfaces',
    setup: (bundler) =>
      bundler.onLoad({ filter: /fortran.linking.interfaces\.ts$/ }, () => ({ contents: writeInterfaces(signatures) })),
  };
}

/** An ES module may take its types from a CommonJS one, but not the other way round. */
function writeDeclarations(name: string, types: string): void {
  writeFile(`dist/${name}.d.cts`, types);
  writeFile(`dist/${name}.d.ts`, `export * from './${name}.cjs';\n`);
}

async function buildFurtherEntryPoint({ name, source, replaced }: EntryPoint, signatures: Signature[]): Promise<void> {
  for (const [extension, format] of Object.entries(FORMS)) {
    const [{ text }] = await bundle({
      entryPoints: [source],
      format,
      plugins: [importSibling(`./index.${extension}`), supplyInterfaces(signatures), replaceFiles(replaced)],
    });
    writeFile(`dist/${name}.${extension}`, text);
  }
  if (!pattern) writeDeclarations(name, bundleTypes(source, replaced));
}

async function main(): Promise<void> {
  writeKernelTypes();
  const generated = await generate(readTemplates(), new RegExp(pattern ?? ''));
  for (const folder of [GENERATED, 'dist']) rmSync(folder, { recursive: true, force: true });
  writeGenerated(GENERATED, generated.files);
  writeFile('build/signatures.json', JSON.stringify(generated.signatures));

  writeStubs(generated);
  const further = FURTHER_ENTRY_POINTS.map((entry) => buildFurtherEntryPoint(entry, generated.signatures));
  await Promise.all([writeChunks(GENERATED, generated), writeCommand(), ...further]);
  if (pattern) return;
  writeFile('dist/signatures.json', writeSignaturesJson(generated.signatures));
  writeDeclarations('index', writeTypes(generated.sources, generated.signatures));
  await writeStaticFile(GENERATED);
}

unlessBuilt(main).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
