/** Builds dist from src: one ESM file, one CommonJS file and their types. */
import { rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { GENERATED, generate } from './generator/generate';
import { writeTypes } from './generator/published-types';
import { loadTemplates } from './generator/template';

async function main(): Promise<void> {
  const templates = loadTemplates('src');
  const signatures = await generate(templates);
  writeFileSync('build/signatures.json', JSON.stringify(signatures));

  rmSync('dist', { recursive: true, force: true });
  const types = writeTypes(templates, signatures);
  for (const [format, script, declarations] of [
    ['esm', 'index.js', 'index.d.ts'],
    ['cjs', 'index.cjs', 'index.d.cts'],
  ] as const) {
    await build({
      entryPoints: [`${GENERATED}/index.ts`],
      outfile: `dist/${script}`,
      format,
      // One file loads many times faster than hundreds, and bundlers can still shake it.
      bundle: true,
      platform: 'node',
      target: 'es2022',
      // Removes the branches of the other precisions.
      minifySyntax: true,
      // A field that is first defined as undefined would be stored boxed ever after.
      tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    });
    writeFileSync(`dist/${declarations}`, types);
  }
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
