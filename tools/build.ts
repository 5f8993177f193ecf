/** Builds dist from src: for each entry point one ESM file, one CommonJS file and their types. */
import { rmSync, writeFileSync } from 'node:fs';
import { type Plugin, build } from 'esbuild';
import { bundleTypes } from './bundle-types';
import { FURTHER_ENTRY_POINTS } from './entry-points';
import { GENERATED, generate } from './generator/generate';
import { writeTypes } from './generator/published-types';
import { loadTemplates } from './generator/template';

/** Leaves the main entry point in its own file, so that there is one copy of the library. */
function importSibling(path: string): Plugin {
  return {
    name: 'import-sibling',
    setup: (bundler) => bundler.onResolve({ filter: /^lapack-ts$/ }, () => ({ path, external: true })),
  };
}

async function buildEntryPoint(name: string, source: string, types: string): Promise<void> {
  for (const [format, script, declarations] of [
    ['esm', 'js', 'd.ts'],
    ['cjs', 'cjs', 'd.cts'],
  ] as const) {
    await build({
      entryPoints: [source],
      outfile: `dist/${name}.${script}`,
      format,
      packages: 'external',
      plugins: [importSibling(`./index.${script}`)],
      // One file loads many times faster than hundreds, and bundlers can still shake it.
      bundle: true,
      platform: 'node',
      target: 'es2022',
      // Removes the branches of the other precisions.
      minifySyntax: true,
      // A field that is first defined as undefined would be stored boxed ever after.
      tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    });
    writeFileSync(`dist/${name}.${declarations}`, types);
  }
}

async function main(): Promise<void> {
  const templates = loadTemplates('src');
  const signatures = await generate(templates);
  writeFileSync('build/signatures.json', JSON.stringify(signatures));

  rmSync('dist', { recursive: true, force: true });
  await buildEntryPoint('index', `${GENERATED}/index.ts`, writeTypes(templates, signatures));
  for (const name of FURTHER_ENTRY_POINTS) {
    const source = `src/${name}/index.ts`;
    await buildEntryPoint(name, source, bundleTypes(source));
  }
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
