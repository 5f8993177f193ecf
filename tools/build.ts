/**
 * `npm run build [pattern]` builds dist from src. A pattern is for work on one family: only the routines whose name or
 * template matches it are built, and only for Node.
 */
import { rmSync } from 'node:fs';
import type { Plugin } from 'esbuild';
import { generate, readTemplates } from './generator/generate';
import { writeKernelTypes } from './generator/kernels';
import { bundle, writeFile, writeGenerated } from './package/bundle';
import { bundleTypes } from './package/bundle-types';
import { FURTHER_ENTRY_POINTS } from './package/entry-points';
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

/** An ES module may take its types from a CommonJS one, but not the other way round. */
function writeDeclarations(name: string, types: string): void {
  writeFile(`dist/${name}.d.cts`, types);
  writeFile(`dist/${name}.d.ts`, `export * from './${name}.cjs';\n`);
}

async function buildFurtherEntryPoint(name: string): Promise<void> {
  const source = `src/${name}/index.ts`;
  for (const [extension, format] of Object.entries(FORMS)) {
    const [{ text }] = await bundle({
      entryPoints: [source],
      format,
      plugins: [importSibling(`./index.${extension}`)],
    });
    writeFile(`dist/${name}.${extension}`, text);
  }
  writeDeclarations(name, bundleTypes(source));
}

async function main(): Promise<void> {
  writeKernelTypes();
  const generated = await generate(readTemplates(), new RegExp(pattern ?? ''));
  for (const folder of [GENERATED, 'dist']) rmSync(folder, { recursive: true, force: true });
  writeGenerated(GENERATED, generated.files);
  writeFile('build/signatures.json', JSON.stringify(generated.signatures));

  writeStubs(generated);
  if (pattern) return writeChunks(GENERATED, generated);
  writeDeclarations('index', writeTypes(generated.sources, generated.signatures));
  const further = FURTHER_ENTRY_POINTS.map(buildFurtherEntryPoint);
  await Promise.all([writeStaticFile(GENERATED), writeChunks(GENERATED, generated), ...further]);
}

unlessBuilt(main).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
