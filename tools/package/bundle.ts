/** The package's calls of esbuild. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type BuildOptions, type OutputFile, type Plugin, build, formatMessages } from 'esbuild';

export function writeFile(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

export function writeGenerated(folder: string, files: Map<string, string>): void {
  for (const [path, text] of files) writeFile(join(folder, `${path}.ts`), text);
}

/** A warning is an error here: generated code has no reader who would notice one. */
export async function bundle(options: BuildOptions): Promise<OutputFile[]> {
  const { warnings, outputFiles } = await build({
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'es2022',
    packages: 'external',
    loader: { '.v': 'text' },
    // Removes the branches of the other precisions.
    minifySyntax: true,
    // A field that is first defined as undefined would be stored boxed ever after.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    logLevel: 'silent',
    ...options,
    write: false,
  });
  if (warnings.length > 0) throw new Error((await formatMessages(warnings, { kind: 'error' })).join(''));
  return outputFiles;
}

/** The command takes the library from its file in dist. */
export async function writeCommand(): Promise<void> {
  const library: Plugin = {
    name: 'import-fixed',
    setup: (bundler) => bundler.onResolve({ filter: /src\/fixed$/ }, () => ({ path: './fixed.mjs', external: true })),
  };
  const [{ text }] = await bundle({ entryPoints: ['tools/package/command.ts'], plugins: [library] });
  writeFileSync('dist/command.mjs', `#!/usr/bin/env node\n${text}`, { mode: 0o755 });
}
